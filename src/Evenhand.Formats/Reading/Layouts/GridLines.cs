using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>Gives each row and column of a grid its role: the one that was asked for, or else by <see cref="LineRules"/>.</summary>
internal sealed class GridLines(DataRegion region, GridHeader header, Exclusions exclusions, bool transposed)
{
    /// <summary>So many lines at each end are always put to the rules. Between them, only those that stand out at a glance.</summary>
    private const int LinesAtAnEnd = 24;

    private readonly List<GridLine> known = [];
    private readonly List<GridLine> open = [];

    public DataRegion Region => region;

    public GridHeader Header => header;

    public Axis Rows { get; } = new(isRows: true, isAgents: !transposed);

    public Axis Columns { get; } = new(isRows: false, isAgents: transposed);

    /// <summary>Whether the items are the rows of a form's grid questions.</summary>
    public required bool IsForm { get; init; }

    /// <summary>Whether it is a poll by its origin or its shape, or because many of its items are times.</summary>
    public required bool IsPoll { get => field || (Times > 1 && 3 * Times > Math.Min(Items.Names.Count, DataRegion.SampleSize)); init; }

    /// <summary>How many of the first items are days or times.</summary>
    public int Times { get; private set; }

    public bool AskedForRanks { get; private set; }

    private Axis Items => transposed ? Rows : Columns;

    /// <summary>Whether a heading is that of a constraint and could hardly be a name, as "Max" or "Seats" could.</summary>
    public static bool IsSurelyFigure(ReadOnlySpan<char> text, Heading heading, bool ofAgents) =>
        heading == Heading.Constraint && ConstraintHeadings.Anywhere(text.ToString(), ofAgents) switch
        {
            LineRole.MaxItems or LineRole.MinItems or LineRole.Entitlement => true,
            LineRole.Copies => HeadingLookup.Key(text) is not ("seats" or "places"),
            _ => false,
        };

    public IEnumerable<GridLine> Remaining(Axis axis) => known.Where(line => line.Axis == axis);

    public void Sort(List<int> rows, List<int> columns)
    {
        foreach ((int place, int row) in rows.Index())
        {
            string name = header.NameColumns.Length == 0 ? "" : header.RowName(row);
            bool standsOut = place < LinesAtAnEnd || place >= rows.Count - LinesAtAnEnd || rows[place - 1] < row - 1;
            Add(Rows, row, name, header.NameColumns is [int only] ? region.Table.Raw(row, only) : name, standsOut);
        }

        Columns.Others.AddRange(ListColumns.Lines(region, header.NameColumns, transposed ? LineRole.Item : LineRole.Person, header.Exists));
        AddColumns(columns);
        Array.ForEach(LineRules.ByHeading, Apply);
        if (open.Find(line => IsSurelyFigure(line.Label, line.Heading, line.Axis.IsAgents)) is { Axis: var axis } misplaced)
        {
            ReadMessage fault =
                ReadFaults.MisplacedFigure(misplaced.Name, axis.IsAgents ? "person" : "item", axis.IsRows ? "column" : "row", !transposed);
            throw region.Source.Error(fault, PlaceOf(axis, misplaced.Index));
        }

        if (IsForm)
        {
            FormHeadings.Shorten(region.Source, Columns.Names);
        }

        Times = Items.Names.Take(DataRegion.SampleSize).Count(TimeText.IsTime);
        Array.ForEach(region.IsOwnGrid || IsForm ? [] : LineRules.ByCells, Apply);
    }

    private void AddColumns(List<int> columns)
    {
        List<string> names = header.Exists ? header.Names(columns) : columns.ConvertAll(_ => "");
        HashSet<string> otherQuestions = IsForm && region.IsSurvey ? QuestionsWithoutValues(columns, names) : [];
        for (int place = 0; place < columns.Count; place++)
        {
            (int column, string name) = (columns[place], names[place]);
            if (region.Asked[column] is { } asked)
            {
                Assign(Columns, column, name, asked, RoleReasons.Asked);
            }
            else if (IsForm && FormHeadings.IsGridQuestion(name))
            {
                (string question, string item) = FormHeadings.Split(name);
                bool isIgnored = exclusions.Ignores(name) | exclusions.Ignores(question) | exclusions.Ignores(item);
                bool isKept = exclusions.Keeps(name) | exclusions.Keeps(question) | exclusions.Keeps(item);
                bool isItem = !isIgnored && (isKept || !otherQuestions.Contains(question));
                string reason = isIgnored ? RoleReasons.Asked : RoleReasons.OtherQuestion;
                Assign(Columns, column, name, isItem ? LineRole.Value : LineRole.Skip, reason);
            }
            else
            {
                bool standsOut = place < LinesAtAnEnd || place >= columns.Count - LinesAtAnEnd || region.AreResponses
                    || (header.Exists && name.Length == 0);
                Add(Columns, column, name, header.Exists ? header.Own(column) : "", standsOut);
            }
        }
    }

    /// <summary>A survey's other grid questions, such as whom to share with, where some question holds values.</summary>
    private HashSet<string> QuestionsWithoutValues(List<int> columns, List<string> names)
    {
        ILookup<string, int> questions = columns.Zip(names).Where(entry => FormHeadings.IsGridQuestion(entry.Second))
            .ToLookup(entry => FormHeadings.Split(entry.Second).Question, entry => entry.First);
        HashSet<string> without = [.. questions.Where(question => !question.Any(region.HoldsValues)).Select(question => question.Key)];
        return without.Count < questions.Count ? without : [];
    }

    private void Add(Axis axis, int index, string name, ReadOnlySpan<char> raw, bool standsOut)
    {
        if (name.Length > 0 && exclusions.RoleOf(name) is { } asked)
        {
            Assign(axis, index, name, asked, RoleReasons.Asked);
            return;
        }

        axis.Add(index, name);
        if (!region.IsLiteral(raw) && (standsOut || region.Version > 1 || HeadingLookup.Of(CellText.Trim(raw)) != Heading.None
            || ConstraintHeadings.ApartFromItems(name, ofAgents: !axis.IsAgents) is not null))
        {
            open.Add(new(this, axis, index, name, CellText.Name(raw)));
            known.Add(open[^1]);
        }
    }

    private void Assign(Axis axis, int index, string name, LineRole role, string reason)
    {
        if (role is LineRole.Value or LineRole.Rank || (axis.IsRows && role == (axis.IsAgents ? LineRole.Person : LineRole.Item)))
        {
            AskedForRanks |= role == LineRole.Rank;
            axis.Add(index, name);
            known.Add(new(this, axis, index, name, ""));
            return;
        }

        bool fits = role is LineRole.Skip or LineRole.Attribute || (role.IsConstraint() && role.IsOfAgents() != axis.IsAgents)
            || (role is LineRole.Email or LineRole.Id && !axis.IsRows && !transposed);
        string label = name.Length > 0 ? name : $"{index + 1}";
        string layout = $"a grid with people in {(transposed ? "columns" : "rows")}";
        axis.Others.Add(fits
            ? new(index, name, role, reason) { IsOfItems = axis.IsAgents }
            : throw region.Source.Error(OptionFaults.RoleDoesNotFit(label, role, layout), PlaceOf(axis, index)));
    }

    private void Apply(LineRule rule)
    {
        foreach (Axis axis in (Axis[])[Rows, Columns])
        {
            Dictionary<int, LineRole> roles = [];
            List<GridLine> passed =
                open.FindAll(line => line.Axis == axis && rule.RoleOf(line) is { } role && roles.TryAdd(line.Index, role));
            if (passed.Count > 0)
            {
                Doubt(rule, passed, stay: roles.ContainsValue(LineRole.Value));
                List<TableLine> others = [.. passed.Where(line => roles[line.Index] != LineRole.Value)
                    .Select(line => WithRole(line, roles[line.Index], rule.Reason))];
                axis.SetAside(others);
                open.RemoveAll(line => line.Axis == axis && roles.ContainsKey(line.Index));
                known.RemoveAll(line => line.Axis == axis && line.Position < 0);
            }
        }
    }

    private TableLine WithRole(GridLine line, LineRole role, string reason)
    {
        bool mayBeContact = line.IsColumn && !transposed && header.Exists && !role.IsConstraint() && !line.IsOwnAttribute;
        return mayBeContact && ListColumns.Contact(region, line.Index, line.Name) is { } contact
            ? new(line.Index, line.Name, contact, RoleReasons.ByHeading)
            : new(
                line.Index,
                line.IsOwnAttribute ? line.Label[DataRegion.AttributeHeading.Length..^1] : role.IsConstraint() ? line.Label : line.Name,
                role == LineRole.Attribute && line.Name.Length == 0 ? LineRole.Skip : role,
                reason)
            { IsOfItems = line.Axis.IsAgents };
    }

    private void Doubt(LineRule rule, List<GridLine> lines, bool stay)
    {
        if (!rule.IsSure)
        {
            (Axis axis, List<string> names) = (lines[0].Axis, lines.ConvertAll(line => line.Name));
            Remedy? other = stay
                ? lines.Select(line => LineRules.MayBeConstraint(line) is { } role ? Remedy.Role(line.Name, role) : null)
                    .FirstOrDefault(remedy => remedy is not null)
                : Guesses.AsChoices(region, axis.IsRows ? [] : lines.Select(line => line.Index));
            region.Source.Note(stay
                ? ReadDoubts.LinesUnlikeTheRest(axis.Noun, axis.IsAgents, names, rule.Reason, other)
                : ReadDoubts.LinesSetAside(axis.Noun, axis.IsAgents, names, rule.Reason, other));
        }
    }

    private Place PlaceOf(Axis axis, int line) => axis.At(line, axis.IsRows ? header.NameColumns[0] : region.Top).Place;
}

using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>What the layouts that name items in their cells have in common: finding the header, the people and the other columns.</summary>
internal static class ListColumns
{
    /// <summary>Whether the top row holds headings, judged by the columns that name people or items and by that of the values.</summary>
    public static bool HasHeader(DataRegion region, int[] names, int? values)
    {
        if (region.Source.Options.Header is bool asked)
        {
            return asked;
        }

        bool Recurs(int column) => region.SampleColumn(column).Contains(region.LabelName(column));
        bool IsNumber(int column) => NumberText.TryParse(region.Label(column), out _);
        if (values is int column)
        {
            return !Recurs(column)
                && (!region.Source.Levels.IsValue(region.Label(column)) || names.Any(name => region.HeadingOf(name) != Heading.None));
        }

        HashSet<string> below = [.. names.SelectMany(name => region.SampleColumn(name))];
        if (region.Asked.UsesHeadings || region.Columns.Exists(other => region.HeadingOf(other) != Heading.None && !Recurs(other)))
        {
            return true;
        }

        return names.Any(name => IsNumber(name) || below.Contains(region.LabelName(name))) ? false
            : names.Any(name => !region.HoldsText(name)) ? true
            : throw region.Error(ReadFaults.UnsureOfHeader("words"), region.Top);
    }

    /// <summary>The roles of a table with a row for each person, given the columns that hold her choices.</summary>
    public static TableRoles OfPeople(DataRegion region, string layout, List<TableLine> choices, bool hasHeader, bool areRanks = false)
    {
        var exclusions = new Exclusions(region.Source);
        List<int> others = [.. region.Columns.Except(choices.Select(line => line.Index))];
        int[] names = FindPeople(
            region,
            others.FindAll(column => region.Asked[column] is null && !exclusions.Ignores(region.LabelName(column))),
            hasHeader);
        Axis columns =
            Sort(region, [.. Lines(region, names, LineRole.Person, hasHeader), .. choices], hasHeader, exclusions, listsPairs: false);
        var rows = new Axis(isRows: true, isAgents: true);
        foreach (int row in region.Rows.Skip(hasHeader ? 1 : 0))
        {
            string name = region.Table.Name(row, names);
            if (exclusions.Ignores(name))
            {
                rows.Others.Add(new(row, name, LineRole.Skip, RoleReasons.Asked));
            }
            else if (hasHeader && region.Columns.TrueForAll(column =>
                region.Table[row, column].SequenceEqual(region.Table[region.Top, column])))
            {
                region.NoteSkipped([row], "as a repeat of the header");
            }
            else if (!exclusions.Keeps(name) && ReasonToSkip(region, row, name) is { } reason)
            {
                region.NoteSkipped([row], reason);
            }
            else
            {
                rows.Add(row, name);
            }
        }

        exclusions.RefuseUnmatched();
        return new(region, rows, columns) { Layout = layout, HeadingRows = HeadingRows(region, hasHeader), AreRanks = areRanks };
    }

    /// <summary>The role of a column beside the people's names that holds their addresses or numbers; null for any other.</summary>
    public static LineRole? Contact(DataRegion region, int column, string label)
    {
        Heading heading = HeadingLookup.Of(label) is Heading.None ? region.HeadingOf(column) : HeadingLookup.Of(label);
        List<string> cells = region.SampleColumn(column);
        bool areOwnAddresses = cells.Count > 0 && cells.TrueForAll(CellText.IsEmail) && Labels.AreDistinct(cells)
            && !region.Columns.Exists(other => region.HeadingOf(other) == Heading.Email);

        // A form's own ID counts its answers, and is no member number.
        bool isId = heading == Heading.AgentId ? !region.IsBookkeeping(column)
            : heading != Heading.Item && HeadingLookup.Key(label).Split(' ')[^1] == "id" && label != "#" && !region.AreResponses
                && Labels.AreDistinct(cells);
        return heading == Heading.Email || areOwnAddresses ? LineRole.Email : isId ? LineRole.Id : null;
    }

    public static List<int> HeadingRows(DataRegion region, bool hasHeader)
    {
        region.NoteSkipped(region.Groups, "above the headings");
        return hasHeader ? [region.Top, .. region.SubHeadings] : [];
    }

    public static IEnumerable<TableLine> Lines(
        DataRegion region, IEnumerable<int> columns, LineRole role, bool hasHeader, string? otherwise = null) =>
        columns.Select(
            column => new TableLine(column, hasHeader ? region.LabelName(column) : "", role, Reason(region, column, hasHeader, otherwise)));

    /// <summary>Gives a role to each column that has none yet.</summary>
    public static Axis Sort(DataRegion region, List<TableLine> chosen, bool hasHeader, Exclusions exclusions, bool listsPairs)
    {
        var columns = new Axis(isRows: false, isAgents: false);
        columns.Others.AddRange(chosen);
        foreach (int column in region.Columns.Except(chosen.Select(line => line.Index)))
        {
            string label = hasHeader ? region.LabelName(column) : "";
            LineRole? asked = exclusions.Ignores(label) ? LineRole.Skip : region.Asked[column];
            bool suitsPairs = asked is LineRole.ConflictMark or LineRole.PairMark || asked?.IsConstraint() == true;
            bool fits = asked is LineRole.Skip or LineRole.Attribute or LineRole.Email or LineRole.Id
                || (listsPairs ? suitsPairs : asked?.IsOfAgents() == true);
            string name = label.Length > 0 ? label : $"{column + 1}";
            columns.Others.Add(asked is not { } role ? ByHeading(region, column, label, hasHeader, listsPairs)
                : fits ? new(column, label, role, RoleReasons.Asked)
                : throw region.Error(OptionFaults.RoleDoesNotFit(name, role, "this table"), region.Top, column));
        }

        return columns;
    }

    /// <summary>A column that nothing needs is an attribute, unless it holds remarks or only counts the rows.</summary>
    public static TableLine Unused(int column, string label) => new(
        column,
        label,
        label.Length == 0 || HeadingLookup.Of(label) is Heading.Notes or Heading.Id ? LineRole.Skip : LineRole.Attribute,
        RoleReasons.Unused);

    private static string Reason(DataRegion region, int column, bool hasHeader, string? otherwise) =>
        region.Asked[column] is not null ? RoleReasons.Asked
        : hasHeader && region.HeadingOf(column) != Heading.None ? RoleReasons.ByHeading
        : otherwise ?? RoleReasons.ByCells;

    private static TableLine ByHeading(DataRegion region, int column, string label, bool hasHeader, bool listsPairs)
    {
        Heading heading = HeadingLookup.Of(label);
        LineRole? Beside(bool ofAgents) => (listsPairs && !heading.NamesConstraint() ? null : ConstraintHeadings.Anywhere(label, ofAgents))
            ?? ConstraintHeadings.ApartFromItems(region, column, label, ofAgents);
        LineRole? constraint = Beside(ofAgents: true) ?? (listsPairs ? Beside(ofAgents: false) : null);
        if (constraint is null && Beside(ofAgents: false) == LineRole.MinCopies)
        {
            throw region.Error(ReadFaults.ItemFigureAmongPeople(label), region.Top, column);
        }

        // A stray separator pushes the end of a value, or a choice, beyond the headings.
        Predicate<int> strays = listsPairs
            ? row => NumberText.TryParse(region.Table[row, column], out _)
            : row => !region.Table[row, column].IsEmpty;
        if (label.Length == 0 && hasHeader && (listsPairs || region.IsBeyondHeadings(column))
            && region.Rows.Find(strays) is > 0 and int stray)
        {
            throw region.Unheaded(stray, column);
        }

        // In a row for a person and an item, an address or an ID may be the item's, unless its heading says otherwise.
        bool mayBeContact = !listsPairs || heading is Heading.Email or Heading.AgentId;
        LineRole? role = constraint ?? (mayBeContact ? Contact(region, column, label) : null);
        return role is { } found
            ? new(column, label, found, heading == Heading.None ? RoleReasons.ByCells : RoleReasons.ByHeading)
            : hasHeader && region.IsBookkeeping(column) ? new(column, label, LineRole.Skip, RoleReasons.Bookkeeping)
            : Unused(column, label);
    }

    private static int[] FindPeople(DataRegion region, List<int> candidates, bool hasHeader)
    {
        if (region.Asked.With(LineRole.Person) is { Length: > 0 } asked)
        {
            return asked;
        }

        if (region.Source.Options.RowNames is bool first)
        {
            return first ? [.. candidates.Take(1)] : [];
        }

        int skip = hasHeader ? 1 : 0;
        List<int> filled = candidates.FindAll(column => !region.SampleColumn(column, skip).TrueForAll(cell => Labels.IsAnonymous(cell)));
        var headed = new HeadedColumns(region, [.. region.Columns.Except(hasHeader ? filled : []).Select(column => (int?)column)]);
        int? mentioned = filled.Cast<int?>().FirstOrDefault(
            column => hasHeader && HeadingLookup.Mentions(region.Label(column!.Value).TrimEnd("0123456789"), Heading.Name));
        if (headed.AgentName(mentioned ?? headed[Heading.Email] ?? headed[Heading.AgentId]) is { Length: > 0 } named)
        {
            return named;
        }

        List<int> plain = filled.FindAll(column => region.SampleColumn(column, skip) is var cells && !cells.Exists(TimeText.IsMoment)
            && !(hasHeader && (region.IsBookkeeping(column) || region.HeadingOf(column) is Heading.Value or Heading.Rank)));
        List<int> distinct = plain.FindAll(column => Labels.AreDistinct(region.SampleColumn(column, skip)));

        // Names that repeat in the first column are still the names, and an error says so.
        bool leads = plain.Count > 0 && plain[0] == region.Columns[0] && region.HoldsText(plain[0]);
        return leads ? [plain[0]] : [.. distinct.Take(1)];
    }

    /// <summary>A dash alone, or at the end a total or a sentence alone under an empty row.</summary>
    private static string? ReasonToSkip(DataRegion region, int row, string name) =>
        name is "-" or "–" && region.Filled(row) == 1 ? "as it names nobody"
        : row == region.Rows[^1] && (HeadingLookup.Of(name) == Heading.Total || (region.Filled(row) == 1
            && region.Rows is [.., int above, _] && row > above + 1 && name.Count(char.IsWhiteSpace) > 2)) ? "below the table"
        : null;
}

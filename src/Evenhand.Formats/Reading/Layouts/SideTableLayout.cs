using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>
/// A table beside the values: a column of people, items or categories, and a column for each constraint or attribute. With both people and
/// items, each row is a conflict.
/// </summary>
internal sealed class SideTableLayout(DataRegion region, NameFinder agents, NameFinder items, Origin ofValues)
{
    private const int ShortWord = 6;
    private const string Expected =
        "a table of constraints has a column of people with 'Max items', 'Min items', 'Entitlement' or 'Conflicts'; "
        + "or of items with 'Copies', 'Category' or 'Conflicts with'; or the columns 'Category' and 'Limit'";

    public static bool HoldsCategories(DataRegion region, int column) => ConstraintIn(region, column, ofAgents: false) == LineRole.Category;

    public static bool MayHoldConstraint(DataRegion region, int column) => region.HeadingOf(column).MayNameConstraint()
        || (ConstraintIn(region, column, ofAgents: true) ?? ConstraintIn(region, column, ofAgents: false)) is not null;

    /// <param name="mayOnlyList">Whether a table of names alone is of use, because it adds those that the values leave out.</param>
    public TableRoles Assign(bool mayOnlyList)
    {
        if (region.Rows.Count == 0)
        {
            throw region.Source.Error("the file is empty");
        }

        region.AskRoles(holdsValues: false);
        bool hasHeader = HasHeader();
        List<TableLine> lines = hasHeader ? ByHeadings() : WithoutHeadings();
        bool ofAgents = lines[0].Role == LineRole.Person;
        bool hasPairs = ofAgents && lines.Exists(line => line.Role == LineRole.Item);

        // Rows of person, item and a figure that nothing explains may be anything but conflicts.
        TableLine? unexplained = lines.Find(line => line.Reason == RoleReasons.Unused && region.HoldsValues(line.Index)
            && (hasPairs ? HeadingLookup.Of(line.Name) != Heading.Id : !hasHeader));
        if (unexplained is not null || (!mayOnlyList && lines.TrueForAll(line => line.Role == lines[0].Role || line.Role == LineRole.Skip)))
        {
            string column = $"{Path.GetFileName(region.Source.SideName)}:{(unexplained?.Index ?? region.Columns[^1]) + 1}";
            string example = $"{column}={(hasPairs ? "conflict-mark" : ofAgents ? "max-items" : "copies")}";
            throw region.Error(ReadFaults.NoConstraint(Expected, example), region.Top);
        }

        // Somebody who adds a table expects it to count.
        if (!hasPairs && !lines.Exists(line => line.Role.IsConstraint() || line.Reason == RoleReasons.Asked)
            && lines.Find(line => line.Role == LineRole.Attribute && region.HoldsNumbers(line.Index)) is { } figures)
        {
            region.Source.Note(ReadDoubts.FiguresWithoutEffect(figures.Name, ofAgents ? LineRole.MaxItems : LineRole.Copies));
        }

        var rows = new Axis(isRows: true, ofAgents);
        var columns = new Axis(isRows: false, isAgents: false);
        rows.Lines.AddRange(region.Rows.Skip(hasHeader ? 1 : 0));
        columns.Others.AddRange(lines.Select(line => line with { IsOfItems = !ofAgents }));
        string layout = "a side table of "
            + (hasPairs ? "conflicts" : ofAgents ? "people" : lines[0].Role == LineRole.Item ? "items" : "categories");
        var roles = new TableRoles(region, rows, columns) { Layout = layout, HeadingRows = hasHeader ? [region.Top] : [] };
        RefuseStrangers(roles, lines[0], ofAgents ? agents : items);
        return roles;
    }

    private static LineRole? ConstraintIn(DataRegion region, int column, bool ofAgents) =>
        ConstraintHeadings.InSideTable(region.LabelName(column), ofAgents, region.HoldsNumbers(column))
            ?? ConstraintHeadings.Anywhere(region.LabelName(column), ofAgents)
            ?? ConstraintHeadings.ApartFromItems(region, column, region.LabelName(column), ofAgents);

    /// <summary>Beside a list, strangers would all be added, and what the table says would miss those who were meant.</summary>
    private void RefuseStrangers(TableRoles roles, TableLine owners, NameFinder known)
    {
        string Name(int row) => region.Table.Name(row, roles.NameColumns);
        if (owners.Role != LineRole.Category && roles.Rows.Lines is [int first, ..] rows && known.Names is [string example, ..]
            && !rows.Exists(row => known.Find(Name(row)) >= 0
                || (roles.Identity is int key && known.Find(region.Table.Name(row, key)) >= 0))
            && !known.MayBeMisspelt(Name(first)))
        {
            throw region.Error(ReadFaults.NothingKnown(roles.Rows.IsAgents ? "person" : "item", Name(first), example), first, owners.Index);
        }
    }

    /// <summary>The top row is data if it starts with a name that the values have, or with an OpenReview profile.</summary>
    private bool HasHeader()
    {
        string first = region.LabelName(region.Columns[0]);
        bool isName = region.HeadingOf(region.Columns[0]) == Heading.None && (agents.Find(first) >= 0 || items.Find(first) >= 0);
        bool holdsProfile = region.SampleRow(region.Top).Exists(cell => Origins.AreProfiles([cell]) || CellText.IsEmail(cell));
        bool namesConstraint = region.Columns.Skip(1).Any(column => region.HeadingOf(column) != Heading.None);
        return region.Asked.UsesHeadings || namesConstraint
            || !(isName || holdsProfile || NumberText.TryParse(region.Label(region.Columns[^1]), out _));
    }

    /// <summary>
    /// The matcher's files are "paper, reviewer, -1" and "reviewer, most papers", and EasyChair's is "reviewer, paper". Any other but a
    /// list of conflicts by name needs its roles given.
    /// </summary>
    private List<TableLine> WithoutHeadings()
    {
        bool isMatchers = ofValues == Origin.OpenReview
            || region.Columns.Exists(column => Origins.AreProfiles(region.SampleColumn(column, skip: 0)));
        int first = region.Columns[0];
        LineRole owner = Matches(first, items, skip: 0) > Matches(first, agents, skip: 0) ? LineRole.Item : LineRole.Person;
        (LineRole other, NameFinder others) = owner == LineRole.Item ? (LineRole.Person, agents) : (LineRole.Item, items);
        bool arePairs = region.Columns is [_, int second] && region.Asked[second] is null && (ofValues == Origin.EasyChair
            || region.SampleColumn(second, skip: 0).Exists(name => others.Find(name) >= 0 && !NumberText.TryParse(name, out _)));
        LineRole[] usual = arePairs ? (ofValues == Origin.EasyChair ? [LineRole.Person, LineRole.Item] : [owner, other])
            : !isMatchers ? [owner]
            : region.Columns.Count == 3 ? [LineRole.Item, LineRole.Person, LineRole.PairMark]
            : [owner, owner == LineRole.Item ? LineRole.Copies : LineRole.MaxItems];
        List<TableLine> lines = [.. region.Columns.Select((column, index) => region.Asked[column] is { } asked
            ? new TableLine(column, "", asked, RoleReasons.Asked)
            : new TableLine(column, "", index < usual.Length ? usual[index] : LineRole.Skip, index < usual.Length
                ? RoleReasons.ByPlace
                : RoleReasons.Unused))];
        TableLine owners = lines.Find(line => line.Role == LineRole.Person) ?? lines.Find(line => line.Role == LineRole.Item) ?? lines[0];
        return Checked([owners, .. lines.Where(line => line != owners)]);
    }

    /// <summary>The first line is that of the owners.</summary>
    private List<TableLine> ByHeadings()
    {
        List<int> open = region.Columns.FindAll(column => region.Asked[column] is null);
        List<int> named = open.FindAll(column => region.HeadingOf(column).NamesRows());
        int[] asked = [.. region.Asked.With(LineRole.Person), .. region.Asked.With(LineRole.Item)];
        if (asked.Length + named.Count == 0 && region.Columns.Count > 1 && region.HeadingOf(region.Columns[0]) != Heading.None
            && region.Columns.Exists(column => HoldsCategories(region, column)))
        {
            return OfCategories();
        }

        // A column of people and one of items list conflicts, unless the table is about one of them and gives it constraints.
        int Known(int column) => Matches(column, agents) + Matches(column, items);
        int[] people = region.Asked.With(LineRole.Person) is [_, ..] given ? given
            : named.FindAll(column => region.HeadingOf(column) is Heading.GivenName or Heading.FamilyName) is [_, _] halves
                ? [.. halves.OrderBy(region.HeadingOf)]
            : [.. named.Where(column => region.HeadingOf(column).NamesAgents()).OrderByDescending(column => Matches(column, agents) > 0)
                .ThenBy(column => region.HeadingOf(column) is not (Heading.Agent or Heading.Name)).Take(1)];
        int[] things = [.. region.Asked.With(LineRole.Item).Concat(named.Where(column => region.HeadingOf(column) == Heading.Item)
            .OrderByDescending(column => Matches(column, items))).Take(1)];
        bool IsMark(int column) => region.Asked[column] is null && HeadingLookup.Key(region.Label(column)) is "conflict" or "conflict type";
        if (people is [int person, ..] && things is [int thing] && (asked.Length > people.Length || region.Columns.Count == 2
            || (!open.Exists(column => !IsMark(column) && MayHoldConstraint(region, column)) && Matches(thing, items) > 0
                && (region.HeadingOf(person) != Heading.Name || Matches(person, agents) > 0))))
        {
            return Checked([.. Named(people, LineRole.Person), .. Named(things, LineRole.Item), .. region.Columns.Except([.. people, thing])
                .Select(column => IsMark(column) ? Named([column], LineRole.ConflictMark).First() : Line(column, ofAgents: true))]);
        }

        int owners = asked.Length > 0 ? asked[0]
            : named.Count > 0 ? named.MaxBy(column => (Known(column) > 0, people.Contains(column), Known(column)))
            : region.Columns[0];
        bool ofAgents = asked.Length > 0 ? region.Asked[owners] == LineRole.Person : region.HeadingOf(owners) switch
        {
            Heading.Item or Heading.Title => false,
            Heading.None or Heading.Name or Heading.Id => NamesAgents(owners),
            _ => true,
        };
        int[] names = ofAgents && people.Length > 1 ? people : [owners];
        IEnumerable<TableLine> others = region.Columns.Except(names).Select(column => Line(column, ofAgents));
        return Checked([.. Named(names, ofAgents ? LineRole.Person : LineRole.Item), .. others]);
    }

    private IEnumerable<TableLine> Named(int[] columns, LineRole role) => ListColumns.Lines(region, columns, role, hasHeader: true);

    private List<TableLine> Checked(List<TableLine> lines)
    {
        bool ofAgents = lines[0].Role == LineRole.Person;
        bool hasPairs = ofAgents && lines.Exists(line => line.Role == LineRole.Item);
        TableLine? misfit = lines[0].Role is not (LineRole.Person or LineRole.Item)
            ? lines[0]
            : lines.Skip(1).FirstOrDefault(line => line.Role switch
        {
            LineRole.Skip or LineRole.Attribute => false,
            LineRole.Person or LineRole.Email or LineRole.Id => !ofAgents,
            LineRole.Item or LineRole.PairMark or LineRole.ConflictMark => !hasPairs,
            _ => !line.Role.IsConstraint() || line.Role.IsOfAgents() != ofAgents,
        });
        string name = misfit?.Name is { Length: > 0 } heading ? heading : $"{misfit?.Index + 1}";
        return misfit is null
            ? lines
            : throw region.Error(
                OptionFaults.RoleDoesNotFit(name, misfit.Role, $"a side table of {(ofAgents ? "people" : "items")}"),
                region.Top,
                misfit.Index);
    }

    private int Matches(int column, NameFinder finder, int skip = 1) =>
        region.SampleColumn(column, skip).Count(name => finder.Find(name) >= 0);

    /// <summary>By the names, or where people and items share them (1, 2, 3) by the other columns.</summary>
    private bool NamesAgents(int column)
    {
        bool HasFigureOnlyFor(bool people) => region.Columns.Exists(other => region.Asked[other] is { } asked
            ? asked.IsConstraint() && asked.IsOfAgents() == people
            : region.HeadingOf(other) is not (Heading.Most or Heading.Fewest) && ConstraintIn(region, other, people) is not null
                && ConstraintIn(region, other, !people) is null);
        return (Matches(column, agents) - Matches(column, items)) switch
        {
            not 0 and int lead => lead > 0,
            _ when HasFigureOnlyFor(people: true) => true,
            _ when HasFigureOnlyFor(people: false) => false,
            _ => throw region.Table.Error($"head this column 'Person' or 'Item': {Expected}", region.Top, column),
        };
    }

    private TableLine Line(int column, bool ofAgents)
    {
        string label = region.LabelName(column);
        if (region.Asked[column] is { } asked)
        {
            return new(column, label, asked, RoleReasons.Asked);
        }

        Heading heading = region.HeadingOf(column);
        bool refuses = LikingWords.Of(label) == Liking.Never;
        bool namesItems = ofAgents && region.SampleColumn(column).Exists(cell => NameFinder.Split(cell).Append(cell).Any(IsItem));
        bool IsItem(string name) => items.Find(name) >= 0 && (heading == Heading.Item || refuses || !NumberText.TryParse(name, out _));
        LineRole? found = !ofAgents && HeadingLookup.Key(label) == "limit" && region.Columns.Exists(other => HoldsCategories(region, other))
                ? LineRole.CategoryLimit
            : heading == Heading.Item && !ofAgents && region.Columns.Count == 2 && Matches(column, items) > 0 ? LineRole.ConflictsWith
            : ConstraintIn(region, column, ofAgents)
                ?? (namesItems && refuses ? (LineRole?)LineRole.Conflicts : null)
                ?? (ofAgents ? ListColumns.Contact(region, column, label) : null);
        if (found is { } role)
        {
            return new(column, label, role, RoleReasons.ByHeading);
        }

        if (heading.MayNameConstraint() && region.HoldsNumbers(column))
        {
            string misplaced = $"{Phrase.Quote(label)} is not a figure for {(ofAgents ? "people" : "items")}: {Expected}";
            throw region.Table.Error(misplaced, region.Top, column);
        }

        string key = HeadingLookup.Key(label);
        if (heading == Heading.None && (key.Length > ShortWord || region.HoldsNumbers(column))
            && Spelling.Nearest(key, HeadingLookup.Spellings(HeadingLookup.NamesConstraint)) is { } meant && Spelling.IsSlip(key, meant))
        {
            throw region.Error(ReadFaults.MisspeltHeading(label, meant), region.Top, column);
        }

        if (namesItems && label.Length > 0)
        {
            region.Source.Note(ReadDoubts.AttributeNamesItems(label));
        }

        return ListColumns.Unused(column, label);
    }

    private List<TableLine> OfCategories()
    {
        int names = region.Columns.Find(column => HoldsCategories(region, column));
        int limits = region.Asked.With(LineRole.CategoryLimit)
            .Concat(region.Columns.Where(column => ConstraintIn(region, column, ofAgents: true) == LineRole.MaxItems
                || ConstraintIn(region, column, ofAgents: false) == LineRole.CategoryLimit))
            .DefaultIfEmpty(-1).First();
        return limits < 0 ? throw region.Table.Error($"there is no 'Limit' column: {Expected}", region.Top) :
        [
            .. Named([names], LineRole.Category),
            .. Named([limits], LineRole.CategoryLimit),
            .. region.Columns.Except([names, limits])
            .Select(column => new TableLine(column, region.LabelName(column), LineRole.Skip, RoleReasons.Unused)),
        ];
    }
}

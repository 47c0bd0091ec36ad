using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>Finds the columns that name the rows of a grid: by flag, else by heading, else by what they hold.</summary>
internal sealed class NameColumnFinder(DataRegion region, bool hasHeader)
{
    private const int MostRowsOfHeadings = 2;

    private readonly Table table = region.Table;
    private readonly ReadOptions options = region.Source.Options;
    private readonly bool areResponses = hasHeader && region.AreResponses;

    /// <summary>None, one, or two that are joined.</summary>
    public int[] Find()
    {
        if (region.Asked.With(LineRole.Person, LineRole.Item) is { Length: > 0 } asked)
        {
            return asked;
        }

        int first = region.Columns[0];
        if (options.RowNames is not null || region.IsOwnGrid)
        {
            return options.RowNames == false ? [] : [first];
        }

        // numpy starts a comment with "#" too, and one of the right length looks like headings over numbered rows.
        if (hasHeader && table.Delimiter == ' ' && region.Label(first) is "#" && Labels.AreNumbersOutOfOrder(region.SampleColumn(first)))
        {
            throw region.Error(ReadFaults.UnsureOfComment(), region.Top, first);
        }

        if (hasHeader && ByHeading() is { } headed)
        {
            // "Paper" over numbers that repeat is more likely an item than a heading for items.
            return headed is [int only] && region.HeadingOf(only).NamesItems()
                && region.SampleColumn(only).TrueForAll(cell => NumberText.TryParse(cell, out _))
                && region.Repeats(only) ? throw UnsureOfNames(only) : headed;
        }

        List<int> columns = region.Columns.FindAll(MayBeNames);
        return columns.Count == 0 || (areResponses && columns.Exists(column => region.Label(column).EndsWith(']')))
            ? []
            : ByContent(columns);
    }

    /// <summary>The first column if it holds names, or the last if the grid is mirrored.</summary>
    private int[] ByContent(List<int> columns)
    {
        (int first, int last, int skip) = (columns[0], columns[^1], hasHeader ? 1 : 0);
        List<string> cells = region.SampleColumn(first, skip);
        List<string> beside = columns.Count > 1 ? region.SampleColumn(columns[1], skip) : [];
        bool? judged = Labels.Judge(region.Source.Levels, cells, beside);
        if (!hasHeader)
        {
            return judged == true ? [first] : [];
        }

        if (judged == true || region.Label(first).IsEmpty)
        {
            return [first];
        }

        bool saysNumber = HeadingLookup.EndsInId(region.Label(first)) || region.Label(first) is ['N' or 'n', '°' or 'º', ..];
        if (saysNumber && columns.Count > 1 && !region.Repeats(first))
        {
            region.Source.Note(ReadNotes.NamesGuessed(region.LabelName(first)));
            return [first];
        }

        // In text, a cell beyond the header's end may have been pushed there by a stray separator.
        if (region.Label(last).IsEmpty && (table.Delimiter is null || table.Width(region.Top) > last)
            && region.HoldsText(last) && region.Rows.Count(row => table[row, last].IsEmpty) <= MostRowsOfHeadings)
        {
            return [last];
        }

        return judged is null || Labels.MayNumberRows(cells, beside) ? throw UnsureOfNames(first) : [];
    }

    /// <summary>The best of the columns whose heading says that they hold names.</summary>
    private int[]? ByHeading()
    {
        Dictionary<Heading, int> found = [];

        // A heading that only hints at names, such as "Team name", gives way to one that says so.
        foreach ((int column, Heading heading) in region.Columns.Select(column => (column, region.HeadingOf(column)))
            .Concat(region.Columns.Select(column => (column, Hint(column)))))
        {
            if (heading.NamesRows() && !found.ContainsKey(heading) && region.Asked[column] is null && MayHoldNames(column, heading))
            {
                found[heading] = column;
            }
        }

        if (found.TryGetValue(Heading.GivenName, out int given)
            && (found.TryGetValue(Heading.FamilyName, out int family) || found.TryGetValue(Heading.Name, out family)))
        {
            return [given, family];
        }

        // Text in the first column under an unknown heading is the names, whatever stands further right.
        int first = region.Columns[0];
        if (found.Count > 0 && !areResponses && region.Asked[first] is null && region.HeadingOf(first) == Heading.None
            && !found.ContainsKey(Heading.Name) && !found.ContainsKey(Heading.Agent)
            && region.HoldsText(first) && Labels.AreDistinct(region.SampleColumn(first)))
        {
            // Unless a column of items is as good a list: "Room,Item,Ann,Raj" looks just like "Family,Course,desk,lamp".
            return found.TryGetValue(Heading.Item, out int items) && region.HoldsText(items) && !region.Repeats(items)
                ? throw UnsureOfSide(first, items)
                : [first];
        }

        if (region.HeadingOf(first) == Heading.Item && !areResponses && region.Columns is [_, int second, _, ..]
            && (region.HeadingOf(second) == Heading.Item || HeadingLookup.Key(region.Label(second)) == "time") && region.HoldsText(second)
                && region.Repeats(first))
        {
            return [first, second];
        }

        // An item's word in the corner decides, unless it is the date on which the person beside it answered.
        bool datesAnswers = areResponses
            || ((found.ContainsKey(Heading.Name) || found.ContainsKey(Heading.Agent))
                && region.SampleColumn(first).TrueForAll(CellText.IsDate));
        Heading[] order = region.HeadingOf(first) == Heading.Item && !datesAnswers
            ? [Heading.Item]
            : [Heading.Agent, Heading.Name, Heading.GivenName, Heading.FamilyName, Heading.Email, Heading.AgentId, Heading.Item,
                Heading.Title, Heading.Id];
        foreach (Heading heading in order)
        {
            if (found.TryGetValue(heading, out int column))
            {
                return [column];
            }
        }

        return null;
    }

    /// <summary>Leaves out what has another role, a survey's bookkeeping, and a mark that starts every row.</summary>
    private bool MayBeNames(int column) =>
        region.Asked[column] is null && !(areResponses && region.IsBookkeeping(column))
        && (hasHeader || column != region.Columns[0] || region.Columns.Count < 3 || !region.IsConstant(column)
            || !region.HoldsText(region.Columns[1]));

    private Heading Hint(int column)
    {
        ReadOnlySpan<char> label = region.Label(column);
        if (!areResponses)
        {
            return HeadingLookup.IsDescription(label) && region.HoldsText(column) && region.Filled(region.Top) > 1
                ? Heading.Title
                : Heading.None;
        }

        return region.HeadingOf(column) != Heading.None || label.EndsWith(']') ? Heading.None
            : HeadingLookup.Mentions(label.TrimEnd("0123456789"), Heading.Name) ? Heading.Name
            : region.IsSurvey && column == region.Columns[0] && HeadingLookup.EndsInId(label) ? Heading.Id
            : Heading.None;
    }

    /// <summary>Past the first column, names are text: "Paper" over numbers is an item. In a mirrored grid the people come last.</summary>
    private bool MayHoldNames(int column, Heading heading) => column == region.Columns[0]
        || (heading == Heading.AgentId && region.IsSurvey)
        || (region.HoldsText(column) && !region.SampleColumn(column).TrueForAll(cell => Labels.IsAnonymous(cell)))
        || (heading.NamesAgents() && column == region.Columns[^1] && !region.HoldsText(region.Columns[0]));

    private InputException UnsureOfNames(int column) =>
        region.Error(ReadFaults.UnsureOfNames(), region.Top, column);

    private InputException UnsureOfSide(int agents, int items) =>
        region.Error(
            ReadFaults.UnsureOfSide(region.LabelName(agents) is { Length: > 0 } name ? name : $"{agents + 1}", region.LabelName(items)),
            region.Top);
}

using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>A row for each agent and item, in columns that are found by heading or named by the options.</summary>
internal static class PairRowsLayout
{
    private const int MostColumnsToGuessAmong = 12;

    public static IEnumerable<LayoutFit> Fit(DataRegion region)
    {
        ReadOptions options = region.Source.Options;
        (int[] askedAgents, int[] askedItems) = (region.Asked.With(LineRole.Person), region.Asked.With(LineRole.Item));
        int[] askedValues = region.Asked.With(LineRole.Value, LineRole.Rank);
        bool asked = options.ValueColumn is not null || (askedAgents.Length > 0 && askedItems.Length > 0);
        if (!asked && (region.IsOwnGrid || options.Header == false || options.RowNames is not null || askedValues.Length > 1))
        {
            return [];
        }

        List<int> taken =
            region.Columns.FindAll(column => region.Asked[column] is not null || CellText.IsAmong(region.Label(column), options.Ignore));
        var headed = new HeadedColumns(region, [.. taken.Select(column => (int?)column)]);
        int? key = askedAgents.Length == 0 ? headed[Heading.Email] ?? headed[Heading.AgentId] : null;
        int[] agents = askedAgents.Length > 0 ? askedAgents : headed.AgentName(key);

        // A first column such as "nurse_id", whose cells repeat, names the people.
        int lead = region.Columns[0];
        agents = agents.Length == 0 && region.HeadingOf(lead) == Heading.None && !taken.Contains(lead)
            && HeadingLookup.Key(region.Label(lead)).EndsWith(" id", StringComparison.Ordinal) && region.Repeats(lead) ? [lead] : agents;
        int? item = askedItems.Length > 0 ? askedItems[0] : headed[Heading.Item] ?? headed[Heading.Title];
        int? value = askedValues.Length > 0 ? askedValues[0] : headed[Heading.Value] ?? headed[Heading.Rank];

        // "Choice" over names is the item, and its rank stands beside it.
        if (item is null && headed[Heading.Rank] is int choice && region.HoldsText(choice) && agents.Length > 0
            && region.Repeats(agents[0]))
        {
            item = choice;
            value = value != choice ? value : new HeadedColumns(region, [.. taken.Select(column => (int?)column), choice])[Heading.Rank];
        }

        List<int> unknown = region.Columns.FindAll(column => region.HeadingOf(column) == Heading.None && region.Asked[column] is null);
        unknown.RemoveAll(agents.Contains);
        if (value is not null && (agents.Length == 0) != (item is null)
            && OtherKey(region, item ?? agents[0], [.. unknown.Except(taken)]) is int other)
        {
            unknown.Remove(other);
            agents = agents.Length == 0 ? [other] : agents;
            item ??= other;
        }

        // In rows of picks, all that stays the same for a person is a trait of hers, and what is left names the item.
        if (item is null && value is null && agents is [int person, ..] && region.Columns.Count <= MostColumnsToGuessAmong
            && region.SampleColumn(person) is var people && 3 * people.Distinct().Count() <= 2 * people.Count
            && unknown.Except(taken).Where(column => Varies(region, column, person)).ToList() is [int picks]
            && (region.HoldsText(picks) || HeadingLookup.EndsInId(region.Label(picks))))
        {
            item = picks;
            unknown.Remove(picks);
        }

        if (agents.Length == 0 || item is not int items)
        {
            ReadMessage fault = item is null
                ? ReadFaults.ColumnNotFound("items", ReadOption.ItemColumn)
                : ReadFaults.ColumnNotFound("people", ReadOption.AgentColumn);
            return asked ? [new(Evidence.Asked, "", () => throw region.Error(fault, region.Top))] : [];
        }

        if (!asked && region.Origin != Origin.HotCrp && IsGridAfterAll(region, key ?? agents[0], items, value, unknown))
        {
            return [];
        }

        bool IsTrait(int column, int owner) => region.Repeats(owner) && !Varies(region, column, owner)
            && (region.HoldsText(column) || (unknown.Count > 1 && region.SampleColumn(column).Distinct().Count() > 1));
        TableRoles Assign()
        {
            value ??= GuessValues(
                region, [.. unknown.Except(taken).Where(column => !IsTrait(column, agents[0]) && !IsTrait(column, items))]);
            bool hasHeader = ListColumns.HasHeader(region, [agents[0], items], value);
            int[] itemName = askedItems.Length > 0 ? askedItems
                : hasHeader ? ItemColumns(region, items, [.. taken, .. agents, value ?? -1])
                : [items];
            List<TableLine> extras = hasHeader ? Extras(region, headed, agents, key) : [];
            return new PairColumns(agents, itemName, value, hasHeader) { Extras = extras }.Assign(region);
        }

        string reason = asked ? "you named its columns" : "it has a column of people and one of items";
        return [new(asked ? Evidence.Asked : Evidence.Headings, reason, Assign)];
    }

    private static List<TableLine> Extras(DataRegion region, HeadedColumns headed, int[] agents, int? key)
    {
        List<TableLine> extras = [];
        void Add(int? column, LineRole role) =>
            extras.AddRange(
                ListColumns.Lines(region, column is int found && !agents.Contains(found) ? [found] : [], role, hasHeader: true));

        bool IsMark(int column) => IsHeaded(column, "conflict");
        bool IsTopicScore(int column) => region.Origin == Origin.HotCrp && IsHeaded(column, "topic score");
        bool IsHeaded(int column, string heading) => HeadingLookup.Key(region.Label(column)) == heading && region.Asked[column] is null
            && !CellText.IsAmong(region.Label(column), region.Source.Options.Ignore);
        Add(region.Columns.Where(IsMark).Cast<int?>().FirstOrDefault(), LineRole.ConflictMark);
        Add(region.Origin == Origin.HotCrp ? headed[Heading.Notes] : null, LineRole.PairMark);
        Add(region.Columns.Where(IsTopicScore).Cast<int?>().FirstOrDefault(), LineRole.Value);
        Add(key, key == headed[Heading.Email] ? LineRole.Email : LineRole.Id);
        return extras;
    }

    /// <summary>
    /// Beside a known column of people or of items and one of values, the one other column of names or IDs, where rows repeat either.
    /// </summary>
    private static int? OtherKey(DataRegion region, int known, List<int> unknown) => region.Columns.Count <= MostColumnsToGuessAmong
        && unknown.FindAll(column => region.HoldsText(column) || HeadingLookup.EndsInId(region.Label(column))) is [int only]
        && region.Repeats(known)
        && !unknown.Exists(column => column != only && region.HoldsValues(column))
        ? only
        : null;

    /// <summary>The one column left under an unknown heading, if there is one.</summary>
    private static int? GuessValues(DataRegion region, List<int> unknown)
    {
        if (unknown is not [int only])
        {
            return unknown.Count == 0 ? null : throw region.Error(ReadFaults.ColumnNotFound("values", ReadOption.ValueColumn), region.Top);
        }

        if (region.LabelName(only) is { Length: > 0 } heading && ListColumns.HasHeader(region, [], only))
        {
            region.Source.Note(ReadNotes.ValuesGuessed(heading));
        }

        return only;
    }

    /// <summary>
    /// A day and a shift name an item together. Any other second column of items must say no more than the first, as a paper's topic does.
    /// </summary>
    private static int[] ItemColumns(DataRegion region, int items, int[] taken)
    {
        string Label(int column) => region.LabelName(column);
        bool isDay = HeadingLookup.IsDay(Label(items));
        foreach (int other in region.Columns.Except([items, .. taken]))
        {
            bool joins = isDay
                ? HeadingLookup.IsShift(Label(other))
                : HeadingLookup.IsShift(Label(items)) && HeadingLookup.IsDay(Label(other));

            // Beside an item, a date says when the bid was made.
            if ((joins || (region.HeadingOf(other) == Heading.Item && !HeadingLookup.IsDay(Label(other)))) && Varies(region, other, items))
            {
                return !joins
                    ? throw region.Error(ReadFaults.UnsureOfItems(Label(items), Label(other)), region.Top, other)
                    : isDay ? [items, other] : [other, items];
            }
        }

        return [items];
    }

    /// <summary>Whether two rows that agree in one column differ in the other.</summary>
    private static bool Varies(DataRegion region, int column, int within)
    {
        Dictionary<string, string> first = [];
        return region.Rows.Skip(1)
            .Select(row => (Key: CellText.NameKey(region.Table[row, within]), Text: CellText.NameKey(region.Table[row, column])))
            .Any(
                cells => cells.Key.Length > 0 && cells.Text.Length > 0 && !first.TryAdd(cells.Key, cells.Text)
                    && first[cells.Key] != cells.Text);
    }

    /// <summary>In a grid each person has one row, and a column headed "Paper" or "Date" is an item or a remark.</summary>
    private static bool IsGridAfterAll(DataRegion region, int agents, int items, int? value, List<int> unknown)
    {
        if (unknown.Exists(column => FormHeadings.IsGridQuestion(region.Label(column))))
        {
            return true;
        }

        bool numbered = !region.HoldsText(items);
        return value is null
            ? (unknown.Count > 1 || numbered) && !region.Repeats(agents)
            : numbered && unknown.Exists(column => region.CountValues(region.SampleColumn(column)) > 0) && !region.Repeats(agents);
    }
}

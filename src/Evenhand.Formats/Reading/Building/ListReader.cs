using Evenhand.Common;
using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Restrictions;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;
using Evenhand.Formats.Reading.Values;

namespace Evenhand.Formats.Reading.Building;

/// <summary>Reads rows of agent, item and value. A row with no agent lists an item that nobody bid on, and the other way round.</summary>
internal sealed class ListReader(TableRoles roles, ListedInstance listed)
{
    private readonly Table table = roles.Region.Table;
    private readonly Source source = roles.Region.Source;
    private readonly int? valueColumn = roles.ColumnWith(LineRole.Value, LineRole.Rank);
    private readonly List<TableLine> marks = roles.LinesWith(LineRole.ConflictMark, LineRole.PairMark);

    public PendingInstance Read()
    {
        var rows = new ListEntries(roles);
        List<ListEntry> bids = rows.Entries;
        ValueReader values = Survey(rows);
        values.Settle(rows.Items);
        PendingInstance pending = listed.Start(rows.Agents, rows.AgentRows, rows.Items, bids.Count);
        values.Describe(pending);
        Store(pending, values, bids);
        StoreTopicScores(pending, values, bids);
        List<TableLine> lines = roles.Columns.Others;
        for (int index = 0; index < lines.Count; index++)
        {
            lines[index] = lines[index].Role == LineRole.Attribute ? WithOwner(lines[index], bids) : lines[index];
        }

        new ConstraintCells(roles.Region, pending).Read(lines, line => bids
            .Select(bid => (Owner: line.IsOfAgents ? bid.Agent : bid.Item, Cell: new CellAddress(bid.Row, line.Index)))
            .Where(entry => entry.Owner >= 0 && (line.Role != LineRole.Attribute || !table[entry.Cell].IsEmpty))
            .DistinctBy(entry => line.Role == LineRole.Attribute ? entry.Owner : entry.Cell.Row));
        if (IsLikeResult(rows))
        {
            source.Note(ReadDoubts.RowsLikeResult());
        }

        bool nothingAdded = pending.Builder.Agents.Count == rows.Agents.Count && pending.Builder.Items.Count == rows.Items.Count;
        if (roles.Region.Origin.IsConference() && nothingAdded)
        {
            source.Note(ReadNotes.ExportMayOmit());
        }

        return pending;
    }

    /// <summary>
    /// Whether the table has the headings of a saved division, and either one of its further columns or its shape: as many rows for
    /// every item, or one for every person. Preferences seldom have that shape unless they list every pair.
    /// </summary>
    private bool IsLikeResult(ListEntries rows)
    {
        if (source.Options.ValueColumn is not null || roles.Region.Columns is not [int agent, int item, int value, .. var others]
            || (roles.Region.LabelName(agent), roles.Region.LabelName(item), roles.Region.LabelName(value)) != ("agent", "item", "value"))
        {
            return false;
        }

        List<ListEntry> pairs = rows.Entries.FindAll(entry => entry.IsPair);
        bool isEven = pairs.CountBy(pair => pair.Item).DistinctBy(holders => holders.Value).Count() == 1
            || pairs.CountBy(pair => pair.Agent).All(load => load.Value == 1);
        return others.Select(roles.Region.LabelName).Any(name => name is "explanation" or "warning" or "money" or "closed" or "change")
            || (isEven && pairs.Count > 1 && pairs.Count < (long)rows.Agents.Count * rows.Items.Count);
    }

    /// <summary>An attribute is a person's or an item's if all of its rows agree. What differs from pair to pair is neither.</summary>
    private TableLine WithOwner(TableLine line, List<ListEntry> bids)
    {
        bool Agrees(Func<ListEntry, int> ownerOf)
        {
            Dictionary<int, int> first = [];
            return bids.TrueForAll(bid => ownerOf(bid) < 0 || table[bid.Row, line.Index].IsEmpty || first.TryAdd(ownerOf(bid), bid.Row)
                || table[bid.Row, line.Index].SequenceEqual(table[first[ownerOf(bid)], line.Index]));
        }

        return !HeadingLookup.Of(line.Name).NamesItems() && Agrees(bid => bid.Agent) ? line
            : Agrees(bid => bid.Item) ? line with { IsOfItems = true }
            : line with { Role = LineRole.Skip, Reason = "it differs from pair to pair" };
    }

    /// <summary>As in HotCRP itself, a hundredth of the topic score stands in for a preference of 0.</summary>
    private void StoreTopicScores(PendingInstance pending, ValueReader values, List<ListEntry> bids)
    {
        if (roles.Region.Origin != Origin.HotCrp || roles.ColumnsWith(LineRole.Value) is not [int preferences, int topics])
        {
            return;
        }

        foreach (ListEntry bid in bids.Where(bid => bid.IsPair && !table[bid.Row, topics].IsEmpty))
        {
            Rational score = NumberText.Amount(table.Name(bid.Row, topics), DecimalMark.Point)
                ?? throw table.Error($"the topic score {Phrase.Quote(table[bid.Row, topics])} is not a number", bid.Row, topics);
            if (values.Read(new(bid.Row, preferences)).IsNothing && !(score.Sign < 0 && values.DropsDislikes))
            {
                pending.Values.Set(bid.Agent, bid.Item, new Worth(score / 100));
            }
        }

        source.Note(ReadNotes.TopicScoresRead(roles.Region.LabelName(topics)));
    }

    private ValueReader Survey(ListEntries rows)
    {
        var values =
            new ValueReader(table, roles.Region.Origin, roles.AreRanks, cell => (rows.AgentName(cell.Row), rows.ItemName(cell.Row)));
        if (valueColumn is int column)
        {
            foreach (ListEntry bid in rows.Entries.Where(bid => bid.IsPair))
            {
                values.Survey(bid.Row, column);
            }
        }

        return values;
    }

    private void Store(PendingInstance pending, ValueReader values, List<ListEntry> bids)
    {
        if (valueColumn is null && source.Options.Ranks == true)
        {
            throw source.Error(OptionFaults.DoesNotApply(Remedy.Set(ReadOption.Ranks, true), "rows without values"));
        }

        List<long> pairs = new(bids.Count);
        foreach (ListEntry bid in bids.Where(bid => bid.IsPair))
        {
            pairs.Add(bid.Pair);
            if (PairMarks.Fix(table, bid.Row, marks))
            {
                pending.Builder.AddPin(bid.Agent, bid.Item);
            }

            if (PairMarks.Forbid(table, bid.Row, marks))
            {
                pending.Builder.AddConflict(bid.Agent, bid.Item);
            }
            else if (valueColumn is int column)
            {
                values.Store(pending, bid.Agent, bid.Item, new(bid.Row, column));
            }
        }

        CheckRepeats(pending.Builder, values, bids, TakeOutRepeats(pairs));
        if (valueColumn is null)
        {
            string heading = roles.LinesWith(LineRole.Item)[0].Name;
            new TickedLists(source, (heading, bids.FindAll(bid => bid.IsPair))).StoreWithTheRest(pending, listed, "without a row");
        }
        else
        {
            listed.FillUnlisted(pending, pairs, "without a row");
        }
    }

    /// <summary>Sorts the pairs, leaves each once, and returns those that stood more often.</summary>
    private static HashSet<long> TakeOutRepeats(List<long> pairs)
    {
        pairs.Sort();
        HashSet<long> repeated = [];
        int kept = 0;
        for (int index = 0; index < pairs.Count; index++)
        {
            if (kept > 0 && pairs[index] == pairs[kept - 1])
            {
                repeated.Add(pairs[index]);
            }
            else
            {
                pairs[kept++] = pairs[index];
            }
        }

        pairs.RemoveRange(kept, pairs.Count - kept);
        return repeated;
    }

    /// <summary>A pair may stand twice if the rows agree, or if one is a conflict, which wins.</summary>
    private void CheckRepeats(InstanceBuilder builder, ValueReader values, List<ListEntry> bids, HashSet<long> repeated)
    {
        if (repeated.Count == 0)
        {
            return;
        }

        HashSet<long> seen = [];
        List<ListEntry> repeats = [];
        Dictionary<(int, int), (Worth Worth, int Row)> first = [];
        foreach (ListEntry bid in bids.Where(bid => bid.IsPair && repeated.Contains(bid.Pair)))
        {
            repeats.AddRange(seen.Add(bid.Pair) ? [] : [bid]);
            if (valueColumn is not int column || PairMarks.Forbid(table, bid.Row, marks)
                || values.Read(new(bid.Row, column)) is not { IsConflict: false } worth)
            {
                continue;
            }

            if (!first.TryAdd((bid.Agent, bid.Item), (worth, bid.Row)) && first[(bid.Agent, bid.Item)] is var earlier
                && earlier.Worth != worth)
            {
                (string agent, string item) = (builder.Agents[bid.Agent], builder.Items[bid.Item]);
                throw source.Error(
                    $"{Phrase.Quote(agent)} values {Phrase.Quote(item)} at {worth} here and at {earlier.Worth} in row {earlier.Row + 1}; "
                    + "remove one",
                    new CellAddress(bid.Row, column).Place,
                    agent,
                    item);
            }
        }

        source.Note(
            $"{English.Count(repeats.Count, "row repeats", "rows repeat")} an earlier person and item, first in row {repeats[0].Row + 1}. "
            + "Each pair counts once, as a conflict if either row says so.");
    }
}

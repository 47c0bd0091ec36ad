using Evenhand.Formats.Reading.Catalog;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Restrictions;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;
using Evenhand.Formats.Reading.Values;

namespace Evenhand.Formats.Reading.Building;

/// <summary>Reads a table with a row for each person, whose cells name the items that she chose.</summary>
internal sealed class ChoiceReader(TableRoles roles, ListedInstance listed)
{
    private readonly Table table = roles.Region.Table;
    private readonly Source source = roles.Region.Source;
    private readonly List<TableLine> lines = roles.LinesWith(LineRole.Choice, LineRole.Ranking, LineRole.Ticks);
    private readonly NameTable items = new();
    private readonly List<Chosen> chosen = [];

    public PendingInstance Read()
    {
        Axis people = roles.Rows;
        new LineNames(roles).Settle(people);
        Collect(people);
        items.NoteSpellings(source, "items");
        (List<string> names, int[] places) = items.InOrder();
        if (names.Count == 0)
        {
            throw source.Error("nobody has chosen anything");
        }

        PendingInstance pending = listed.Start(people.Names, people.Lines, names, chosen.Count);
        pending.Facts.AgentsAreNumbered = roles.NameColumns.Length == 0;
        if (pending.Builder.Items.Count == names.Count)
        {
            source.Note(ReadNotes.ItemsFromCells(names));
        }

        for (int index = 0; index < chosen.Count; index++)
        {
            chosen[index] = chosen[index] with { Entry = chosen[index].Entry with { Item = places[chosen[index].Entry.Item] } };
        }

        Store(pending);
        StorePeriods(pending);
        new ConstraintCells(roles.Region, pending)
            .Read(roles.Columns.Others, line => people.Lines.Select((row, agent) => (agent, new CellAddress(row, line.Index))));
        return pending;
    }

    private void Collect(Axis people)
    {
        List<TableLine> inOrder = [.. lines.OrderBy(line => (line.Role == LineRole.Ticks, line.Place))];
        List<ListEntry> repeats = [];
        HashSet<int> own = [];
        foreach ((int agent, int row) in people.Lines.Index())
        {
            own.Clear();
            foreach (TableLine line in inOrder)
            {
                foreach ((int index, string name) in NamesIn(row, line).Index())
                {
                    var entry = new ListEntry(row, agent, items.Add(line.Period.Length > 0 ? $"{line.Period} {name}" : name, row));

                    // A refusal counts even beside a choice of the same item.
                    if (own.Add(entry.Item) || (line.Role == LineRole.Ticks && LikingWords.Of(line.Name) == Liking.Never))
                    {
                        chosen.Add(new(entry, line, line.Role == LineRole.Choice ? line.Place : index + 1));
                    }
                    else
                    {
                        repeats.Add(entry);
                    }
                }
            }

            InputLimits.CheckList(source, people.Lines.Count, items.Names.Count, chosen.Count);
        }

        if (repeats is [var first, ..])
        {
            source.Note(ReadNotes.RepeatedChoices(repeats.Count, people.Names[first.Agent], items.Names[first.Item]));
        }
    }

    private List<string> NamesIn(int row, TableLine line)
    {
        if (CellFailure.Of(table[row, line.Index]) is { } failure)
        {
            throw table.Error(failure, row, line.Index);
        }

        if (line.Role == LineRole.Choice)
        {
            string name = table.Name(row, line.Index);
            return !ChoiceText.IsNone(name) ? [ChoiceText.ItemName(name)]
                : line.Partner is int score && NumberText.TryParse(table[row, score], out NumberText number)
                    && number.ToRational(number.Doubtful).Sign != 0
                    ? throw table.Error("this score has no item beside it", row, score)
                : [];
        }

        return ChoiceText.Split(table[row, line.Index], line.Separator);
    }

    private void Store(PendingInstance pending)
    {
        const string Lacking = "that were not chosen";
        ILookup<int, ListEntry> entries = chosen.Where(choice => choice.Line.Role == LineRole.Ticks)
            .ToLookup(choice => choice.Line.Index, choice => choice.Entry);
        List<TableLine> ticked = lines.FindAll(line => line.Role == LineRole.Ticks);
        var ticks = new TickedLists(source, ticked.ConvertAll(line => (line.Name, entries[line.Index].ToList())));
        List<Chosen> ranked = chosen.FindAll(choice => choice.Line.Role != LineRole.Ticks);
        if (ranked.Count == 0)
        {
            ticks.StoreWithTheRest(pending, listed, Lacking, lines is [var only] ? only.Index : null);
            return;
        }

        Action<PendingInstance, List<Chosen>> store = ranked[0].Line.Partner is null ? StoreRanks : StoreScores;
        store(pending, ranked);
        if (ticked.Count > 0)
        {
            ticks.Store(pending);
        }

        listed.FillUnlisted(pending, [.. chosen.Select(choice => choice.Entry.Pair).Order().Distinct()], Lacking);
    }

    /// <summary>Whoever chooses for each period can be in only one place in it.</summary>
    private void StorePeriods(PendingInstance pending)
    {
        List<string> periods =
            [.. lines.Where(line => line is { Role: LineRole.Choice, Period.Length: > 0 }).Select(line => line.Period).Distinct()];
        if (periods.Count > 0)
        {
            foreach ((ListEntry entry, TableLine line, _) in chosen.DistinctBy(choice => choice.Entry.Item))
            {
                pending.SetFigure((FigureField)ConstraintCatalog.Find(LineRole.Category)!, entry.Item, new(0, line.Period));
            }

            pending.FiguresOf((FigureField)ConstraintCatalog.Find(LineRole.CategoryLimit)!).ForAll = new(1);
            source.Note(ReadNotes.PeriodsRead(periods));
        }
    }

    private void StoreRanks(PendingInstance pending, List<Chosen> ranked)
    {
        if (source.Options.Ranks == false)
        {
            throw source.Error(OptionFaults.DoesNotApply(Remedy.Set(ReadOption.Ranks, false), "choices, which hold no values"));
        }

        var scale = new RankScale(source);
        foreach (Chosen choice in ranked.DistinctBy(choice => choice.Rank))
        {
            scale.See(choice.Rank, new CellAddress(choice.Entry.Row, choice.Line.Index).Place, isGivenAsWord: false);
        }

        if (lines.Find(line => line.Role == LineRole.Ranking && line.Reason != RoleReasons.Asked) is { } guessed)
        {
            source.Note(ReadNotes.RankingRead(guessed.Name, guessed.Index));
        }

        scale.Settle(couldBeValues: false);
        pending.Facts.Ranks = new(pending.Builder.Agents.Count);
        foreach (((_, int agent, int item), _, int rank) in ranked)
        {
            pending.Values.Set(agent, item, scale.WorthOf(rank));
            pending.Facts.Ranks.Add(agent, item, rank);
        }
    }

    private void StoreScores(PendingInstance pending, List<Chosen> scored)
    {
        static CellAddress CellOf(Chosen choice) => new(choice.Entry.Row, choice.Line.Partner!.Value);
        (string, string) OwnerOf(CellAddress cell)
        {
            ListEntry entry = scored.Find(choice => CellOf(choice) == cell).Entry;
            return (pending.Builder.Agents[entry.Agent], pending.Builder.Items[entry.Item]);
        }

        var values = new ValueReader(table, roles.Region.Origin, roles.AreRanks, OwnerOf);
        scored.ForEach(choice => values.Survey(choice.Entry.Row, CellOf(choice).Column));
        values.Settle(pending.Builder.Items);
        values.Describe(pending);
        scored.ForEach(choice => values.Store(pending, choice.Entry.Agent, choice.Entry.Item, CellOf(choice)));
    }

    private readonly record struct Chosen(ListEntry Entry, TableLine Line, int Rank);
}

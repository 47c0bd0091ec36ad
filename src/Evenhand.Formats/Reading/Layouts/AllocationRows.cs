using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>Reads an allocation from rows of agent and item. A row that lacks either gives nothing to anyone.</summary>
internal static class AllocationRows
{
    /// <summary>How far from 0 or 1 a solver may leave a variable that it calls whole.</summary>
    private const double SolverTolerance = 1e-4;

    public static void Read(Table table, PendingAllocation bundles)
    {
        var region = new DataRegion(table);
        if (region.Rows.Count == 0)
        {
            throw table.Source.Error("the file is empty");
        }

        // Evenhand's own result when there is no division. Read as one that gives nobody anything, it could pass for fair.
        if (region is { Rows: [int header, int lone], Columns: [.., int last] } && table[header, last] is "warning"
            && region.First(lone) == last)
        {
            throw table.Error($"this result has no allocation to check: {Phrase.Quote(table[lone, last])}", lone);
        }

        // A first row that names a person is data, even if she holds nothing and it looks like a title.
        int top =
            region.Title.Concat(region.Groups).FirstOrDefault(row => Find(table, row, region.Columns[0], bundles.Agents) >= 0, region.Top);
        var headed = new HeadedColumns(region, []);
        int? agentHeading = headed.AgentName(headed[Heading.Email] ?? headed[Heading.AgentId]) is [int only]
            ? only
            : Numbered(region, Heading.Agent);
        int? itemHeading = headed[Heading.Item] ?? headed[Heading.Title] ?? Numbered(region, Heading.Item);
        bool hasHeader = top == region.Top
            && ((agentHeading is not null && itemHeading is not null)
                || !region.Columns.Take(2).Any(column => Names(table, top, column, bundles)));
        (int agents, int items) = (region.Columns[0], region.Columns.Count > 1 ? region.Columns[1] : region.Columns[0] + 1);
        if (hasHeader && (agentHeading ?? itemHeading) is not null)
        {
            (agents, items) =
                (agentHeading ?? (itemHeading == agents ? items : agents), itemHeading ?? (agentHeading == items ? agents : items));
        }
        else if (hasHeader || (Find(table, top, agents, bundles.Agents) < 0 && HeadingLookup.OfCorner(table[top, agents]).NamesRows()))
        {
            throw table.Error(
                $"{bundles.Agents.Missing(table.Name(top, agents))} (if this row is a header, head the columns 'agent' and 'item')",
                top,
                agents);
        }
        else if (region.Rows.Count(row => Find(table, row, agents, bundles.Agents) < 0) > region.Rows.Count(row =>
            Find(table, row, items, bundles.Agents) < 0))
        {
            (agents, items) = (items, agents);
        }

        (List<int> agentColumns, List<int> itemColumns) = hasHeader
            ? (Siblings(region, agents), Siblings(region, items))
            : ([agents], [items]);
        if (agentColumns.Count > 1 && itemColumns.Count > 1)
        {
            throw table.Error(
                "there are several columns of people and several of items; give each person and item a row of their own",
                top);
        }

        List<int> others = [.. region.Columns.Except([.. agentColumns, .. itemColumns])];
        List<int> unheaded = others.FindAll(column => !hasHeader || table[top, column].IsEmpty);
        List<int> switches =
            others.FindAll(column => hasHeader && HeadingLookup.Key(table[top, column]) is "assigned" or "allocated" or "selected" or "x");
        List<int> money = others.FindAll(column => hasHeader && bundles.TakesMoney && HeadingLookup.Key(table[top, column]) == "money");
        foreach (int row in region.Title.Concat(region.Groups).Concat(region.Rows).Where(row => hasHeader ? row > top : row >= top))
        {
            // "Ann,desk,lamp" lists a bundle. Skipping the lamp would audit another allocation.
            foreach (int column in unheaded)
            {
                if (!table.Source.Levels.IsValue(table[row, column]) && Find(table, row, column, bundles.Items) >= 0)
                {
                    throw table.Error(
                        "give each item a row of its own, or list a person's items in one cell with ';' between them",
                        row,
                        column);
                }

                // OpenReview's matcher lists conflicts and pins in one file.
                if (bundles.ArePins && table[row, column] is "-1" or "0")
                {
                    throw region.Error(ReadFaults.NotAllPins(table.Name(row, column)), row, column);
                }
            }

            // In a file for HotCRP, a row may only clear the reviews of an earlier upload.
            if (others.Exists(column => table[row, column] is "clearreview") || (HeadingLookup.Of(table[row, agents]) == Heading.Total
                && table[row, items].IsEmpty && Find(table, row, agents, bundles.Agents) < 0))
            {
                continue;
            }

            if (!switches.Exists(column => IsOff(table, row, column)))
            {
                agentColumns.ForEach(
                    agentColumn => itemColumns.ForEach(itemColumn => ReadPair(table, row, agentColumn, itemColumn, bundles)));
            }

            money.ForEach(column => ReadMoney(table, new(row, column), Find(table, row, agents, bundles.Agents), bundles));
        }
    }

    private static void ReadPair(Table table, int row, int agents, int items, PendingAllocation bundles)
    {
        (string Name, int Index) agent = (NameAt(table, row, agents), Find(table, row, agents, bundles.Agents));
        bool isNamed = !table[row, agents].IsEmpty;
        if (agent.Index < 0 && isNamed && !bundles.IsPrevious)
        {
            throw table.Error(bundles.Agents.Missing(table.Name(row, agents)), row, agents);
        }

        bundles.AgentsNamed.UnionWith(isNamed ? [agent.Name] : []);
        foreach ((string Name, int Index) item in ItemsIn(table, row, items, bundles))
        {
            bundles.ItemsNamed.Add(item.Name);
            if (isNamed)
            {
                bundles.Add(agent, item);
            }
        }
    }

    /// <summary>What a person receives stands on one of her rows, or alike on several.</summary>
    private static void ReadMoney(Table table, CellAddress cell, int agent, PendingAllocation bundles)
    {
        if (table[cell].IsEmpty)
        {
            return;
        }

        string text = table[cell].TrimStart('\'').ToString();
        bool hasDecimalPoints = table.IsStoredNumber(cell) || (table.Delimiter == ',' && Rational.TryParse(text, out _));
        string? fault = NumberText.Amount(text, hasDecimalPoints ? DecimalMark.Point : null) is not { } amount
                ? $"{Phrase.Quote(text)} is not an amount of money"
            : agent < 0 ? "this row has money and no person"
            : !bundles.TrySetMoney(agent, amount) ? "this person has another amount on an earlier row; give her total once"
            : null;
        if (fault is not null)
        {
            throw table.Source.Error(fault, cell.Place);
        }
    }

    /// <summary>The columns headed like this one but for a number: "Reviewer 1", "Reviewer 2".</summary>
    private static List<int> Siblings(DataRegion region, int column) =>
        Stem(region, column) is { Length: > 0 } stem ? region.Columns.FindAll(other => Stem(region, other) == stem) : [column];

    /// <summary>The first of several such columns, in a row that some plain heading shows to be a header.</summary>
    private static int? Numbered(DataRegion region, Heading kind) =>
        region.Columns.FindAll(column => HeadingLookup.Of(Stem(region, column)) == kind) is [int first, _, ..]
            && region.Columns.Exists(column => region.HeadingOf(column).NamesRows())
            ? first
            : null;

    private static string Stem(DataRegion region, int column) =>
        HeadingLookup.Key(region.Table[region.Top, column]).TrimEnd("0123456789 ".ToCharArray());

    /// <summary>A solver may list every pair, with 0, false or nothing beside those that it did not choose.</summary>
    private static bool IsOff(Table table, int row, int column)
    {
        ReadOnlySpan<char> text = table[row, column];
        double share = NumberText.TryParse(text, out NumberText number)
            ? number.ToRational(number.Doubtful).ToDouble()
            : LevelWords.Of(CellText.WordKey(text)) switch
            {
                Level.Yes or Level.Ok or Level.Cross => 1,
                Level.No or Level.NoAnswer => 0,
                _ => text.IsEmpty ? 0 : double.NaN,
            };
        return Math.Abs(share) <= SolverTolerance || Math.Abs(share - 1) <= SolverTolerance
            ? Math.Round(share) == 0
            : throw table.Error($"{Phrase.Quote(text)} does not say whether the item is assigned; write 1 or 0, or yes or no", row, column);
    }

    private static bool Names(Table table, int row, int column, PendingAllocation bundles) =>
        Find(table, row, column, bundles.Agents) >= 0 || Find(table, row, column, bundles.Items) >= 0;

    private static List<(string Name, int Index)> ItemsIn(Table table, int row, int column, PendingAllocation bundles)
    {
        NameFinder items = bundles.Items;
        List<(string, int)> Named(List<int> found) => found.ConvertAll(item => (items.Names[item], item));
        string text = NameAt(table, row, column);
        return Find(table, row, column, items) is >= 0 and int only ? Named([only])
            : table[row, column].IsEmpty ? []
            : !bundles.IsPrevious ? Named(items.FindList(table.Name(row, column), cause => table.Error(cause, row, column)))

            // An item that has gone may have a comma in its name.
            : NameFinder.Split(text) is var names && (text.Contains(';') || names.Any(name => items.Find(name) >= 0))
                ? [.. names.Select(name => (name, items.Find(name)))]
            : [(text, -1)];
    }

    private static string NameAt(Table table, int row, int column) =>
        table.Name(row, column) is ['\'', .. var guarded] && table.Delimiter is not null ? guarded : table.Name(row, column);

    /// <summary>In text, one leading apostrophe guards a name from being run as a formula. A workbook needs no guard.</summary>
    private static int Find(Table table, int row, int column, NameFinder finder)
    {
        string raw = table.Raw(row, column).ToString();
        int Unguarded() => raw.StartsWith('\'') ? finder.Find(raw[1..]) : -1;
        return raw.Length == 0 ? -1
            : table.Delimiter is not null && Unguarded() is >= 0 and int guarded ? guarded
            : finder.Find(raw) is >= 0 and int plain ? plain
            : Unguarded();
    }
}

namespace Evenhand.Formats;

/// <summary>Reads an allocation from rows of agent and item. A row that lacks either gives nothing to anyone.</summary>
internal static class AllocationRows
{
    public static void Read(Table table, Bundles bundles)
    {
        var frame = new Frame(table);
        if (frame.Rows.Count == 0)
        {
            throw table.Source.Error("the file is empty");
        }

        // A first row that names a person is data, even if she holds nothing and it looks like a title.
        int top = frame.Title.Concat(frame.Groups).FirstOrDefault(row => Find(table, row, frame.Columns[0], bundles.Agents) >= 0, frame.Top);
        var headed = new HeadedColumns(frame, []);
        int? agentHeading = headed.AgentName(headed[Heading.Email] ?? headed[Heading.AgentId]) is [int only] ? only : null;
        int? itemHeading = headed[Heading.Item] ?? headed[Heading.Title];
        bool hasHeader = top == frame.Top
            && ((agentHeading is not null && itemHeading is not null) || !frame.Columns.Take(2).Any(column => Names(table, top, column, bundles)));
        (int agents, int items) = (frame.Columns[0], frame.Columns.Count > 1 ? frame.Columns[1] : frame.Columns[0] + 1);
        if (hasHeader && (agentHeading ?? itemHeading) is not null)
        {
            (agents, items) = (agentHeading ?? (itemHeading == agents ? items : agents), itemHeading ?? (agentHeading == items ? agents : items));
        }
        else if (hasHeader || (Find(table, top, agents, bundles.Agents) < 0 && Headings.OfCorner(table[top, agents]).NamesRows()))
        {
            throw table.Error($"{bundles.Agents.Missing(table.Name(top, agents))} (if this row is a header, head the columns 'agent' and 'item')", top, agents);
        }
        else if (frame.Rows.Count(row => Find(table, row, agents, bundles.Agents) < 0) > frame.Rows.Count(row => Find(table, row, items, bundles.Agents) < 0))
        {
            (agents, items) = (items, agents);
        }

        for (int row = hasHeader ? top + 1 : top; row < table.RowCount; row++)
        {
            int agent = Find(table, row, agents, bundles.Agents);
            if (agent < 0 && !table[row, agents].IsEmpty && !(table[row, items].IsEmpty && Headings.Of(table[row, agents]) == Heading.Total))
            {
                throw table.Error(bundles.Agents.Missing(table.Name(row, agents)), row, agents);
            }

            foreach (int item in ItemsIn(table, row, items, bundles.Items))
            {
                if (agent >= 0)
                {
                    bundles.Add(agent, item);
                }
            }

            // With no header, "Ann,desk,lamp" lists a bundle. Skipping the lamp would audit another allocation.
            if (!hasHeader && frame.Columns.Count > 2 && frame.Columns[2] is int third
                && !table.Source.Levels.IsValue(table[row, third]) && Find(table, row, third, bundles.Items) >= 0)
            {
                throw table.Error("give each item a row of its own, or list a person's items in one cell with ';' between them", row, third);
            }
        }
    }

    private static bool Names(Table table, int row, int column, Bundles bundles) =>
        Find(table, row, column, bundles.Agents) >= 0 || Find(table, row, column, bundles.Items) >= 0;

    private static List<int> ItemsIn(Table table, int row, int column, NameFinder items) => Find(table, row, column, items) is >= 0 and int item ? [item]
        : table[row, column].IsEmpty ? []
        : items.FindList(table.Name(row, column), cause => table.Error(cause, row, column));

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

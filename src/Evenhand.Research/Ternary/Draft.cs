namespace Evenhand.Research;

/// <summary>
/// A ternary instance under construction, as counts of item types. Every a is placed and a/b is chosen; some b's may be open.
/// Since someone must value each item, that already fixes the highest welfare.
/// </summary>
internal sealed class Draft(int agents, int items)
{
    /// <summary>Counters are six bits wide, ten to a word, and sets of items are numbered within 64 bits.</summary>
    public const int MostAgents = 10, MostItems = 60;

    private readonly Cell[] cells = new Cell[items];
    private int cellCount;

    public int Agents => agents;

    public int Items => items;

    public Span<Cell> Cells => cells.AsSpan(0, cellCount);

    public Ratio Ratio { get; set; }

    public Tally Optimum { get; private set; }

    /// <summary>How many items each agent values at a.</summary>
    public int[] Highs { get; } = new int[agents];

    /// <summary>How many each will value at b.</summary>
    public int[] Lows { get; } = new int[agents];

    /// <summary>How many of those b's are still to be placed.</summary>
    public int[] OpenLows { get; } = new int[agents];

    public void Load(ReadOnlySpan<Cell> source)
    {
        source.CopyTo(cells);
        cellCount = source.Length;
        Array.Clear(Highs);
        Array.Clear(Lows);
        Array.Clear(OpenLows);
        int covered = 0;
        foreach (Cell cell in source)
        {
            covered += cell.High != 0 ? cell.Count : 0;
            for (int agent = 0; agent < agents; agent++)
            {
                Highs[agent] += Masks.Has(cell.High, agent) ? cell.Count : 0;
                Lows[agent] += Masks.Has(cell.Low, agent) ? cell.Count : 0;
            }
        }

        Optimum = new(covered, items - covered);
    }

    public void Push(Cell cell) => cells[cellCount++] = cell;

    public void Pop() => cellCount--;

    /// <summary>The most items that can end up valued at a by someone and at b by someone else.</summary>
    public int MostMixed()
    {
        (int mixed, int open, int openLows) = (0, 0, 0);
        foreach (Cell cell in Cells)
        {
            mixed += cell.IsMixed ? cell.Count : 0;
            open += cell is { High: not 0, Low: 0, Open: not 0 } ? cell.Count : 0;
        }

        foreach (int lows in OpenLows)
        {
            openLows += lows;
        }

        return mixed + Math.Min(open, openLows);
    }

    /// <summary>The instance with its agents in this order, and one item for each index into <see cref="Cells"/>.</summary>
    public Instance ToInstance(int[] agentOrder, IReadOnlyList<int> itemCells) =>
        Instance.Create([.. agentOrder.Select(agent => itemCells.Select(index => (Rational)cells[index].ValueTo(agent, Ratio)).ToArray())]);

    /// <summary>An index into <see cref="Cells"/> for each item, in an order that reads well: by the first agent's values, then the second's.</summary>
    public int[] SortedItems()
    {
        IEnumerable<int> indexes = Enumerable.Range(0, cellCount);
        for (int agent = agents - 1; agent >= 0; agent--)
        {
            indexes = [.. indexes.OrderByDescending(index => cells[index].ValueTo(agent, Ratio))];
        }

        return [.. indexes.SelectMany(index => Enumerable.Repeat(index, cells[index].Count))];
    }
}

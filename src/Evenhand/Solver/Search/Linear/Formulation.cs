using Evenhand.Solver.Control;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Search.Linear;

/// <summary>
/// A problem's constraints as a linear program. The first columns are the edges, agent by agent: how many of a type she holds.
/// Then come each agent's utility and load, and what penalties and money need. Most rows are added only when broken.
/// </summary>
internal sealed class Formulation
{
    private const int ShortestRun = 8;
    private const int SparsestRun = 4;

    private readonly int[] firstEdge;

    public Formulation(SparseModel model, ReducedProblem reduced)
    {
        (Model, Reduced) = (model, reduced);
        firstEdge = new int[model.Agents + 1];
        UnitSize = new double[model.Agents];
        List<int> types = [];
        for (int agent = 0; agent < model.Agents; agent++)
        {
            foreach (Edge edge in reduced.Edges[agent])
            {
                Columns.Add(edge.AtLeast, edge.AtMost, step: 1);
                types.Add(edge.Type);
            }

            firstEdge[agent + 1] = Columns.Count;
        }

        TypeOf = [.. types];
        OpenColumn = Array.ConvertAll(model.Supply, _ => -1);
        AddUtilities(reduced.Edges);
        AddLoads(reduced.Edges);
        AddSupplies(reduced);
        ModelRows = new(this);
        Penalties = Array.ConvertAll(model.Penalties, penalty => new PenaltyColumns(this, penalty));
        Money = model.Money is null ? null : new(this, model.Money);
    }

    public SparseModel Model { get; }

    public ReducedProblem Reduced { get; }

    public Columns Columns { get; } = new();

    public List<LinearRow> Rows { get; } = [];

    /// <summary>One for each of the model's penalties.</summary>
    public PenaltyColumns[] Penalties { get; }

    public MoneyColumns? Money { get; }

    public RowColumns ModelRows { get; }

    /// <summary>The type of each edge.</summary>
    public int[] TypeOf { get; }

    /// <summary>For each type, the column that is 0 if it stays closed and 1 if not; -1 if it has none.</summary>
    public int[] OpenColumn { get; }

    public int Edges => TypeOf.Length;

    /// <summary>What one of each agent's units measures in her utility column: a power of two that makes her largest about 1.</summary>
    public double[] UnitSize { get; }

    /// <summary>The power of two that brings the most valuable item, on the given scale, to between 1/2 and 1.</summary>
    public static double Shrink(SparseModel model, CommonScale scale)
    {
        double top = 0;
        for (int agent = 0; agent < model.Agents; agent++)
        {
            top = Math.Max(top, scale.Rate[agent] * model.Largest[agent]);
        }

        return Shrink(top);
    }

    public int FirstEdge(int agent) => firstEdge[agent];

    public ReadOnlySpan<int> TypesOf(int agent) => TypeOf.AsSpan(firstEdge[agent]..firstEdge[agent + 1]);

    /// <summary>The edge's column, or a negative number if there is none.</summary>
    public int Edge(int agent, int type) => TypesOf(agent).BinarySearch(type) is >= 0 and int place ? firstEdge[agent] + place : -1;

    public int Utility(int agent) => Edges + agent;

    public int Load(int agent) => Edges + Model.Agents + agent;

    /// <summary>A row over the agent's edges, with <paramref name="run"/> for their factors, less a multiple of one other column.</summary>
    public LinearRow OverEdges(int agent, double[] run, int column, double factor, double lower, double upper) =>
        new(Columns, new(firstEdge[agent], run), LinearRow.Run.None, [column], [-factor], lower, upper);

    /// <summary>A row over any columns. It takes over both arrays, and keeps the columns as a run if they are near one another.</summary>
    public LinearRow Scattered(int[] columns, double[] factors, double lower, double upper, object? origin = null)
    {
        Array.Sort(columns, factors);
        if (columns.Length < ShortestRun || columns[^1] - columns[0] > SparsestRun * columns.Length)
        {
            return new(Columns, LinearRow.Run.None, LinearRow.Run.None, columns, factors, lower, upper) { Origin = origin };
        }

        double[] run = new double[columns[^1] - columns[0] + 1];
        for (int place = 0; place < columns.Length; place++)
        {
            run[columns[place] - columns[0]] = factors[place];
        }

        return new(Columns, new(columns[0], run), LinearRow.Run.None, [], [], lower, upper) { Origin = origin };
    }

    public LinearRow Sum(int[] columns, double lower, double upper) => Scattered([.. columns], Ones(columns.Length), lower, upper);

    /// <summary>The solution nearest to the relaxed values. It need not keep the constraints.</summary>
    public Solution Round(double[] values)
    {
        var bundles = new Holding[Model.Agents][];
        List<Holding> bundle = [];
        for (int agent = 0; agent < bundles.Length; agent++)
        {
            bundle.Clear();
            for (int edge = firstEdge[agent]; edge < firstEdge[agent + 1]; edge++)
            {
                if (values[edge] > 0.5)
                {
                    bundle.Add(new(TypeOf[edge], (int)(values[edge] + 0.5)));
                }
            }

            bundles[agent] = [.. bundle];
        }

        return new(Model, bundles);
    }

    /// <summary>The most that each agent can get within these bounds, exactly.</summary>
    public long[] HighestUtilities(double[] lower, double[] upper)
    {
        long[] utility = new long[Model.Agents];
        for (int agent = 0; agent < utility.Length; agent++)
        {
            for (int edge = firstEdge[agent]; edge < firstEdge[agent + 1]; edge++)
            {
                long value = Model.Values[agent][TypeOf[edge]];
                utility[agent] += value * (long)(value < 0 ? lower[edge] : upper[edge]);
            }

            if (Columns.Step[Utility(agent)] > 0)
            {
                utility[agent] = Math.Min(utility[agent], (long)(upper[Utility(agent)] / UnitSize[agent]));
            }
        }

        return utility;
    }

    /// <summary>A least utility as a lower bound on its column, rounded down where a double cannot hold it.</summary>
    public double UtilityAtLeast(int agent, long units) =>
        UnitSize[agent] * (Math.Abs((double)units) < Tolerances.ExactDoubles ? units : Math.BitDecrement((double)units));

    public static double Shrink(double top) => top > 0 ? Math.ScaleB(1, -Math.ILogB(Math.BitDecrement(top)) - 1) : 1;

    private static double[] Ones(int count)
    {
        double[] ones = new double[count];
        Array.Fill(ones, 1);
        return ones;
    }

    private void AddUtilities(List<Edge>[] edges)
    {
        for (int agent = 0; agent < Model.Agents; agent++)
        {
            double size = UnitSize[agent] = Shrink(Model.Largest[agent]);
            double[] run = new double[edges[agent].Count];
            (long lowest, long highest) = (0, 0);
            for (int place = 0; place < run.Length; place++)
            {
                long value = Model.Values[agent][edges[agent][place].Type];
                run[place] = value * size;
                lowest += value * (value < 0 ? edges[agent][place].AtMost : edges[agent][place].AtLeast);
                highest += value * (value < 0 ? edges[agent][place].AtLeast : edges[agent][place].AtMost);
            }

            int utility = size >= Tolerances.FinestStep
                ? Columns.Add(lowest * size, highest * size, size)
                : Columns.Add(UtilityAtLeast(agent, lowest), Math.BitIncrement((double)highest) * size, 0);
            if (lowest < highest)
            {
                Define(utility, agent, run);
            }
        }
    }

    private void Define(int column, int agent, double[] run) =>
        Rows.Add(new(Columns, new(firstEdge[agent], run), LinearRow.Run.None, [column], [-1], 0, 0) { Defines = column });

    private void AddLoads(List<Edge>[] edges)
    {
        int[] loads = new int[Model.Agents];
        for (int agent = 0; agent < loads.Length; agent++)
        {
            (long fewest, long most) = (0, 0);
            edges[agent].ForEach(edge => (fewest, most) = (fewest + edge.AtLeast, most + edge.AtMost));
            bool isSettled = fewest == most && fewest >= Model.MinLoad[agent] && most <= Model.MaxLoad[agent];
            loads[agent] = isSettled
                ? Columns.Add(fewest, most, step: 1)
                : Columns.Add(Model.MinLoad[agent], Model.MaxLoad[agent], step: 1);
            if (!isSettled)
            {
                Define(loads[agent], agent, Ones(edges[agent].Count));
            }
        }

        if (Model.Required > 0 && !Model.EverythingGoes)
        {
            Rows.Add(Sum(loads, Model.Required, double.PositiveInfinity));
        }
    }

    private void AddSupplies(ReducedProblem reduced)
    {
        List<int>[] edgesOfType = Array.ConvertAll(Model.Supply, _ => new List<int>());
        for (int edge = 0; edge < Edges; edge++)
        {
            edgesOfType[TypeOf[edge]].Add(edge);
        }

        for (int type = 0; type < edgesOfType.Length; type++)
        {
            int supply = Model.Supply[type];
            int demand = Model.Demand?[type] ?? 0;
            int[] edges = [.. edgesOfType[type]];
            if (reduced.IsOpen(type) && Model.IsOptional(type))
            {
                // Either it is closed and nothing goes out, or between its demand and its supply does.
                int open = OpenColumn[type] = Columns.Add(Model.EverythingGoes && supply > 0 ? 1 : 0, 1, step: 1);
                double unfilled = Model.EverythingGoes ? 0 : double.NegativeInfinity;
                Rows.Add(Scattered([open, .. edges], [-supply, .. Ones(edges.Length)], unfilled, 0));
                Rows.Add(Scattered([open, .. edges], [-demand, .. Ones(edges.Length)], 0, double.PositiveInfinity));
            }
            else if (reduced.IsOpen(type))
            {
                Rows.Add(Sum(edges, Model.EverythingGoes ? supply : Math.Min(demand, supply), supply));
            }
        }
    }
}

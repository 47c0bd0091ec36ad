namespace Evenhand.Solver.Model;

/// <summary>The part of a problem that is still open: the edges that a better solution can use. An edge left out is held 0 times.</summary>
internal sealed class ReducedProblem
{
    private readonly bool[] isOpen;

    /// <summary>Takes each agent's edges in ascending order of type.</summary>
    public ReducedProblem(SparseModel model, List<Edge>[] edges)
    {
        Edges = edges;
        (long[] least, long[] most) = (new long[model.Types], new long[model.Types]);
        foreach (List<Edge> ofAgent in edges)
        {
            EdgeCount += ofAgent.Count;
            foreach (Edge edge in ofAgent)
            {
                least[edge.Type] += edge.AtLeast;
                most[edge.Type] += edge.AtMost;
            }
        }

        isOpen = new bool[model.Types];
        Rows = 3L * edges.Count(ofAgent => ofAgent.Exists(edge => edge.AtLeast < edge.AtMost));
        for (int type = 0; type < isOpen.Length; type++)
        {
            long fewest = model.EverythingGoes ? model.Supply[type] : model.Demand?[type] ?? 0;
            isOpen[type] = most[type] > model.Supply[type] || least[type] < fewest;
            Rows += !isOpen[type] ? 0 : model.IsOptional(type) ? 2 : 1;
        }
    }

    public List<Edge>[] Edges { get; }

    public long EdgeCount { get; }

    /// <summary>Whether it has every edge that any solution may need.</summary>
    public bool IsWhole { get; private init; }

    /// <summary>
    /// The size of its linear program: a row for each open type, and for each free agent her utility, her load and about one cut.
    /// </summary>
    public long Rows { get; }

    public static ReducedProblem Whole(SparseModel model)
    {
        var edges = new List<Edge>[model.Agents];
        for (int agent = 0; agent < edges.Length; agent++)
        {
            edges[agent] = [];
            for (int type = 0; type < model.Types; type++)
            {
                if (model.IsWorthHolding(agent, type))
                {
                    edges[agent].Add(new(type, model.Pinned(agent, type), model.Limit(agent, type)));
                }
            }
        }

        return new(model, edges) { IsWhole = true };
    }

    /// <summary>Whether the ranges of the type's edges could break its supply or demand, so that it needs a row.</summary>
    public bool IsOpen(int type) => isOpen[type];
}

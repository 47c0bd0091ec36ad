using Evenhand.Common;
using Evenhand.Instances;
using Evenhand.Results;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;

namespace Evenhand.Solver.Search.Exact;

/// <summary>
/// Large neighbourhood search. It frees some agents who want one another's items, fixes everyone else as in the best solution, and lets
/// a tree solve that. Every other time it frees only what the relaxation and the best solution disagree on (Danna, Rothberg and Le
/// Pape's RINS). The number of agents follows what a tree can finish.
/// </summary>
internal sealed class LpNeighbourhoodSearch(SearchParameters parameters, Deadline deadline, ulong seed)
{
    private const long EffortOfATree = 20_000_000;
    private const int MostEdgesOfAnAgent = 30;

    private readonly double[] sizes = [8, 20];
    private SplitMix64 random = new(seed);
    private long ahead;
    private int tries;

    /// <summary>Needs a best solution, and a tree whose root has been started.</summary>
    public void Run(BranchAndCut tree, Incumbent incumbent, long budget)
    {
        SparseModel model = incumbent.Model;
        for (ahead -= budget; ahead < 0 && incumbent is { Best: { } best, IsUnbeatable: false } && !deadline.HasPassed; tries++)
        {
            bool followsRelaxation = tries % 2 == 1;
            ref double size = ref sizes[tries % 2];
            var current = new MutableSolution(model, best);
            List<Edge>[] edges = Array.ConvertAll(best.Bundles, bundle =>
                bundle.OrderBy(held => held.Type).Select(held => new Edge(held.Type, held.Count, held.Count)).ToList());
            Free(tree, current, edges, (int)size, followsRelaxation);
            var part = new BranchAndCut(new(model, incumbent.Goal.ForAnotherProgram(), new(model, edges), parameters), deadline);
            ahead += (2_000L * model.Agents) + part.Solve(incumbent, EffortOfATree);
            size = Math.Clamp(size * (part.IsExhausted(incumbent) ? 1.1 : 0.85), 2, model.Agents);
        }
    }

    /// <summary>Each agent who is freed leads on to holders of what she would take.</summary>
    private void Free(BranchAndCut tree, MutableSolution current, List<Edge>[] edges, int count, bool followsRelaxation)
    {
        int[] order = Arithmetic.Indexes(edges.Length);
        random.Shuffle<int>(order);
        HashSet<int> freed = [];
        List<int> wanted = [];
        for (int next = 0; freed.Count < count && next < order.Length;)
        {
            int agent = wanted.Count > 0 ? TakeAny(wanted) : order[next++];
            if (!freed.Add(agent))
            {
                continue;
            }

            edges[agent] = OpenEdges(tree, current, agent, followsRelaxation);
            if (!edges[agent].Exists(edge => edge.AtLeast < edge.AtMost))
            {
                count++;
            }

            foreach (Edge edge in edges[agent].Where(edge => edge.AtLeast < edge.AtMost))
            {
                ReadOnlySpan<int> holders = current.Holders(edge.Type);
                for (int draws = Math.Min(holders.Length, 3); draws > 0; draws--)
                {
                    wanted.Add(holders[random.Below(holders.Length)]);
                }
            }
        }
    }

    private int TakeAny(List<int> some)
    {
        int place = random.Below(some.Count);
        int taken = some[place];
        some[place] = some[^1];
        some.RemoveAt(some.Count - 1);
        return taken;
    }

    /// <summary>What she holds, what the relaxation gives her, and the edges whose reduced costs are least.</summary>
    private List<Edge> OpenEdges(BranchAndCut tree, MutableSolution current, int agent, bool followsRelaxation)
    {
        SparseModel model = current.Model;
        int first = tree.Formulation.FirstEdge(agent);
        int[] types = [.. tree.Formulation.TypesOf(agent)];
        double Relaxed(int type) => Array.BinarySearch(types, type) is >= 0 and int place ? tree.Root.Value[first + place] : 0;
        int[] cheapest = Arithmetic.Indexes(types.Length);
        double[] costs = Array.ConvertAll(
            cheapest, place => Math.Abs(tree.Root.ReducedGain(first + place)) + (Tolerances.BrokenRow * random.Fraction()));
        Array.Sort(costs, cheapest);
        ahead += 30L * types.Length;

        SortedSet<int> open = [.. current.Bundle(agent).ToArray().Select(held => held.Type)];
        open.UnionWith(types.Where((_, place) => tree.Root.Value[first + place] > Tolerances.Fractional));
        open.UnionWith(cheapest.Take(followsRelaxation ? 0 : MostEdgesOfAnAgent).Select(place => types[place]));
        bool IsAgreed(int type) => followsRelaxation && Math.Abs(Relaxed(type) - current.Count(agent, type)) < Tolerances.Fractional;
        return
        [
            .. open.Select(type => IsAgreed(type)
                ? new Edge(type, current.Count(agent, type), current.Count(agent, type))
                : new(type, model.Pinned(agent, type), model.Limit(agent, type))),
        ];
    }
}

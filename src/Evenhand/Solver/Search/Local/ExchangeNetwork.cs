using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Presolve;

namespace Evenhand.Solver.Search.Local;

/// <summary>
/// The transportation problem of one round of exchanges: each agent has put one copy in the pool, or none, and takes one out, or none.
/// Minimums and the count are kept, since staying put keeps them and nothing outweighs them.
/// </summary>
internal sealed class ExchangeNetwork(MutableSolution current, double step)
{
    public const int Nothing = -1;

    // In steps. Gains are cut to the first, so that a path through every agent still costs less than the second.
    private const long LargestGain = 1L << 36;
    private const long Overriding = 1L << 58;

    private readonly SparseModel model = current.Model;
    private readonly List<(int Agent, int Type, int Arc)> options = [];
    private readonly int[] offered = new int[current.Model.Types];
    private readonly int[] nodeOf = new int[current.Model.Types];
    private NetworkSimplex<long> simplex = new();

    /// <summary>The effort spent, in roughly nanoseconds.</summary>
    public long Work { get; private set; }

    /// <summary>The type of each copy that may go out in this round.</summary>
    public List<int> Pool { get; } = [];

    /// <summary>Begins a round in which each agent offers a copy of this type.</summary>
    public void Begin(int[] offers)
    {
        simplex = new();
        options.Clear();
        Pool.Clear();
        Array.Clear(offered);
        Array.Clear(nodeOf);
        foreach (int type in offers.Where(type => type != Nothing))
        {
            offered[type]++;
            Pool.Add(type);
        }

        for (int type = 0; type < model.Types; type++)
        {
            Pool.AddRange(Enumerable.Repeat(type, IsClosed(type) ? 0 : Math.Min(current.Left[type], model.Agents)));
        }
    }

    /// <summary>Whether the pool has a copy that may go out.</summary>
    public bool Has(int type) => offered[type] > 0 || (current.Left[type] > 0 && !IsClosed(type));

    /// <summary>Adds an agent's options, staying put among them.</summary>
    public void AddAgent(int agent, List<(int Type, double Gain)> hers)
    {
        int ofNothing = hers.FindIndex(option => option.Type == Nothing);
        long cost = ofNothing < 0 ? 2 * Overriding : Cost(hers[ofNothing].Gain) + (model.Required > 0 ? Overriding / 4 : 0);
        int node = simplex.AddNode(NetworkSimplex<long>.Root, cost, NetworkSimplex<long>.Unlimited, supply: 1);
        foreach ((int type, double gain) in hers)
        {
            if (type != Nothing)
            {
                options.Add((agent, type, simplex.AddArc(node, NodeOf(type), Cost(gain), NetworkSimplex<long>.Unlimited)));
            }
        }
    }

    /// <summary>Writes what each agent takes. False if the deadline passed.</summary>
    public bool Solve(int[] taken, Deadline deadline)
    {
        bool isSolved = simplex.Solve(deadline);
        Work += simplex.Work + (50L * options.Count);
        Array.Fill(taken, Nothing);
        foreach ((int agent, int type, int arc) in options)
        {
            taken[agent] = simplex.FlowOn(arc) > 0 ? type : taken[agent];
        }

        return isSolved;
    }

    /// <summary>Moves each type's price half the way to what this round made of it, beside the others.</summary>
    public void LearnPrices(double[] prices)
    {
        int[] traded = Array.FindAll(Arithmetic.Indexes(prices.Length), type => nodeOf[type] != 0);
        double PriceOf(int type) => -step * simplex.PotentialOf(nodeOf[type]);
        double[] sorted = [.. traded.Select(PriceOf).Order()];
        double middle = sorted.Length == 0 ? 0 : sorted[sorted.Length / 2];
        double widest = 2 * prices.Max();
        Array.ForEach(traded, type => prices[type] = (prices[type] + Math.Clamp(PriceOf(type) - middle, -widest, widest)) / 2);
    }

    private bool IsClosed(int type) => model.IsOptional(type) && current.Left[type] == model.Supply[type];

    private long Cost(double gain) => -(long)Math.Clamp(gain / step, -LargestGain, LargestGain);

    private int NodeOf(int type)
    {
        if (nodeOf[type] == 0)
        {
            int pool = current.Left[type] + offered[type];
            int owed = Math.Clamp((model.Demand?[type] ?? 0) - (model.Supply[type] - pool), 0, pool);
            nodeOf[type] = simplex.AddNode(NetworkSimplex<long>.Root, owed > 0 ? -Overriding : 0, owed > 0 ? owed : pool);
            if (owed > 0 && pool > owed)
            {
                simplex.AddArc(nodeOf[type], NetworkSimplex<long>.Root, 0, pool - owed);
            }
        }

        return nodeOf[type];
    }
}

using Evenhand.Common;
using Evenhand.Results;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Exact;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Lagrangian;
using Evenhand.Solver.Search.Local;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>
/// Deals the lanes for heuristics among them. Each lane goes to the one that is furthest behind its share, and a share grows with what
/// the heuristic has lately found.
/// </summary>
internal sealed class HeuristicPortfolio
{
    private const string Weighting = "constraint weighting";
    private const string Annealing = "goal annealing";
    private const string Diving = "diving";
    private const string Neighbourhoods = "neighbourhoods";

    // A heuristic that improves in every slice gets so many times its share.
    private const double RewardOfSuccess = 6;
    private const double Forgetting = 0.1;

    private readonly SparseModel model;
    private readonly SearchSettings settings;
    private readonly Solution? nearest;
    private readonly EnvyHeuristics? envy;
    private readonly Arm[] arms = [new(null), new(Weighting), new(Diving), new(Neighbourhoods), new(Annealing)];
    private readonly List<ConstraintWeightingSearch> walks = [];
    private readonly List<GoalAnnealer> annealers = [];
    private readonly List<LpNeighbourhoodSearch> neighbourhoods = [];
    private (BranchAndCut Tree, RoundingDive Search)? dive;
    private SplitMix64 random;

    public HeuristicPortfolio(Incumbent incumbent, SearchSpace? space, Solution? nearest, SearchSettings settings, ulong seed)
    {
        model = incumbent.Model;
        this.settings = settings;
        this.nearest = nearest;
        random = new(seed);
        envy = EnvyHeuristics.For(space, incumbent.Goal as WelfareGoal, settings, random.Next());
        FlowIsFarOff = model.HasWishes || model.Demand is not null || !Array.TrueForAll(model.Rows.Families, TypeGroups.IsAGroup);
    }

    /// <summary>Whether there are constraints that the flow knows nothing of, so that its prices are a poor guide.</summary>
    public bool FlowIsFarOff { get; }

    /// <summary>What the linear objective of a fair solution cannot exceed; infinite if unknown.</summary>
    public double Bound => envy?.Bound ?? double.PositiveInfinity;

    /// <summary>The effort that they get before the tree starts, to make a costly relaxation needless or small.</summary>
    public long Lead => settings.Parameters.LeastLead
        + (model.HasLargeCounts || envy is null || FlowIsFarOff ? 0 : Math.Max(0, model.Pairs - 500) * settings.Parameters.LeadOfAPair);

    public bool HasLagrangian => envy?.HasLagrangian == true;

    public LagrangianBound? LagrangianBound => envy?.LagrangianBound;

    public long ShortestSlice => envy?.ShortestSlice ?? 0;

    /// <summary>Adds up to <paramref name="lanes"/> tasks of one slice each.</summary>
    public void AddTasks(Incumbent incumbent, BranchAndCut? tree, long spent, long slice, int lanes, List<SearchTask> tasks)
    {
        SearchParameters parameters = settings.Parameters;
        bool hasRelaxation = tree is { HasRoot: true } && spent >= parameters.EffortBeforeNeighbourhoods && !model.HasLargeCounts;
        bool anneals = !FlowIsFarOff && parameters.Runs(SearchMethods.GoalAnnealing) && GoalAnnealer.Fits(incumbent);
        double general = FlowIsFarOff || (envy is null && !anneals) ? 1 : 0.05;
        arms[0].Share = envy is null ? 0 : FlowIsFarOff && !envy.IsNeeded ? 0 : 1;
        arms[1].Share = parameters.Runs(SearchMethods.ConstraintWeighting) && ConstraintWeightingSearch.Fits(model) ? general : 0;
        arms[2].Share = hasRelaxation && parameters.Runs(SearchMethods.Diving) ? general * (dive?.Search.Dives > 0 ? 0.3 : 10) : 0;
        arms[3].Share = hasRelaxation && parameters.Runs(SearchMethods.Neighbourhoods) && incumbent.Best is not null ? general : 0;
        arms[4].Share = anneals ? 1 : 0;
        int[] dealt = new int[arms.Length];
        for (int lane = 0; lane < lanes; lane++)
        {
            // A dive is one task, so it takes one lane at most.
            Arm[] open = Array.FindAll(arms, arm => arm.Share > 0 && (arm != arms[2] || dealt[2] == 0));
            Array.ForEach(open, arm => arm.Due += arm.Claim / open.Sum(other => other.Claim));
            if (open.MaxBy(arm => arm.Due) is { } next)
            {
                next.Due--;
                dealt[Array.IndexOf(arms, next)]++;
            }
        }

        envy?.AddTasks(incumbent, slice, dealt[0], tasks);
        for (int lane = 0; lane < dealt[1]; lane++)
        {
            ConstraintWeightingSearch walk = Lane(walks, lane, () => new(nearest, random.Next()));
            tasks.Add(new(Weighting, mine => walk.Run(mine, slice, settings.Deadline)));
        }

        for (int lane = 0; lane < dealt[4]; lane++)
        {
            GoalAnnealer annealer = Lane(annealers, lane, () => new(model, incumbent.Goal, random.Next()));
            tasks.Add(new(Annealing, mine => annealer.Run(mine, slice, settings.Deadline)));
        }

        if (dealt[2] > 0 && tree is not null)
        {
            RoundingDive search = (dive = dive?.Tree == tree ? dive : (tree, new(tree, settings.Deadline, random.Next()))).Value.Search;
            tasks.Add(new(Diving, mine => search.Run(mine, slice)));
        }

        for (int lane = 0; lane < dealt[3] && tree is not null; lane++)
        {
            LpNeighbourhoodSearch search = Lane(neighbourhoods, lane, () => new(parameters, settings.Deadline, random.Next()));
            tasks.Add(new(Neighbourhoods, mine => search.Run(tree, mine, slice)));
        }
    }

    /// <summary>Called for each task of a round.</summary>
    public void Credit(string method, bool improved)
    {
        if (Array.Find(arms, arm => arm.Method == method || (arm.Method is null && EnvyHeuristics.Owns(method))) is { } credited)
        {
            credited.Success += Forgetting * ((improved ? 1 : 0) - credited.Success);
        }
    }

    /// <summary>Called when no fair solution was found.</summary>
    public Solution? LeastEnvious(Incumbent incumbent) => envy?.LeastEnvious(incumbent);

    private static T Lane<T>(List<T> searches, int lane, Func<T> start)
    {
        if (lane == searches.Count)
        {
            searches.Add(start());
        }

        return searches[lane];
    }

    private sealed class Arm(string? method)
    {
        public string? Method => method;

        public double Share { get; set; }

        /// <summary>The part of its recent slices that improved the best solution.</summary>
        public double Success { get; set; }

        /// <summary>The lanes that it is owed.</summary>
        public double Due { get; set; }

        public double Claim => Share * (1 + (RewardOfSuccess * Success));
    }
}

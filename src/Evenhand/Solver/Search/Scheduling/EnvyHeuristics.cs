using Evenhand.Common;
using Evenhand.Results;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Presolve;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Lagrangian;
using Evenhand.Solver.Search.Local;
using static Evenhand.Solver.Control.Tuning.Portfolio;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>
/// The searches that start within the constraints and work on envy, by the flow's prices or by multipliers, and the choice among them.
/// Where the goal is a penalty and not <paramref name="welfare"/>, only ejection chains and cyclic exchanges run.
/// </summary>
internal sealed class EnvyHeuristics(SearchSpace space, Solution richest, WelfareGoal? welfare, SearchSettings settings, ulong seed)
{
    private const string Chains = "ejection chains";
    private const string Exchanges = "cyclic exchanges";
    private const string Annealed = "envy annealing";
    private const long CostlyRound = 100_000_000;
    private const string Multipliers = "subgradient method";

    private readonly SparseModel model = space.Model;
    private readonly Deadline deadline = settings.Deadline;
    private readonly long roundOfExchanges = RoundOfExchanges(space.Model, settings);
    private readonly List<EnvyAnnealer?> annealers = [];
    private readonly List<EjectionChainSearch?> repairs = [];
    private readonly bool isSparse = space.Model.TypesOf.Sum(types => (long)types.Length) * PairsToASparseEdge < space.Model.Pairs;
    private readonly SubgradientMethod? subgradient = welfare is not null && IsWorthPricing(space.Model, settings.Parameters)
        ? new(space.Model, space.Scale)
        : null;
    private readonly List<CyclicExchangeSearch?> exchanges = [];
    private EjectionChainSearch? fromConstruction;
    private FlowDuals? duals;
    private SplitMix64 random = new(seed);
    private long rounds;
    private long repairWork;
    private long pricingWork;
    private long exchangeWork;
    private long annealingWork;

    /// <summary>What the linear objective of a fair solution cannot exceed; infinite if unknown.</summary>
    public double Bound => welfare is null
        ? double.PositiveInfinity
        : welfare.Linear(Math.Min(subgradient?.Bound ?? double.PositiveInfinity, BoundByPricesOnItems));

    /// <summary>Whether there are too many agents for any other heuristic to see their envy.</summary>
    public bool IsNeeded => model.EnvyBinds && !EnvyMatrix.Fits(model);

    public bool HasLagrangian => subgradient is not null;

    public LagrangianBound? LagrangianBound => subgradient?.LagrangianBound;

    /// <summary>What a slice must be for one step of the leading heuristic.</summary>
    public long ShortestSlice => ExchangesLead ? roundOfExchanges : 0;

    private double BoundByPricesOnItems => space.Decomposition?.Ceiling is { } most ? space.Scale.JustAbove(most) : double.PositiveInfinity;

    private bool HasSomethingToRepair => model.EnvyBinds || model.Floors is not null;

    private bool CanExchange => roundOfExchanges > 0 && subgradient is null;

    // Ejection chains need a start that is optimal at the flow's prices, and ties to move along.
    private bool ExchangesLead => CanExchange
        && (model.Agents >= Tuning.Exchanges.AgentsToLead || !HasSomethingToRepair)
        && (!model.Instance.IsTernary || richest != space.Presolved.Flow?.Solution);

    /// <summary>Null without a solution to start from, or with nothing that they could add.</summary>
    public static EnvyHeuristics? For(SearchSpace? space, WelfareGoal? welfare, SearchSettings settings, ulong seed) =>
        space is { HighestWelfare: { } richest, Model: var model }
        && (model.EnvyBinds || model.Floors is not null
            || (model.Pairs >= Tuning.Unfair.PairsOfALargeInstance && RoundOfExchanges(model, settings) > 0))
            ? new(space, richest, welfare, settings, seed)
            : null;

    public static bool Owns(string method) => method is Chains or Exchanges or Annealed or Multipliers;

    /// <summary>Adds up to <paramref name="lanes"/> tasks of one slice each.</summary>
    public void AddTasks(Incumbent incumbent, long slice, int lanes, List<SearchTask> tasks)
    {
        duals ??= space.Presolved.Flow?.Duals();
        WelfareGoal? annealed = settings.Parameters.Runs(SearchMethods.EnvyAnnealing) && EnvyAnnealer.Fits(model) ? welfare : null;
        SubgradientMethod? pricing = subgradient is { IsFinished: false } ? subgradient : null;
        int lane = 0;

        // A fair answer comes before any bound, and a search with little effort is after an answer.
        bool wantsBound = welfare is { StopsAtFirst: false } && incumbent.Best is not null
            && settings.WorkLimit > Tuning.Unfair.EffortBeforeARule && settings.Parameters.Runs(SearchMethods.SupplyMultipliers);
        if (wantsBound && lanes > 0 && space.Decomposition is { IsFinished: false } decomposition)
        {
            tasks.Add(new("prices on items", _ => decomposition.Run(slice, deadline)));
            lanes--;
        }

        // Where the constraints spoil round-robin's fairness, mending that is the quickest way to have any answer.
        bool mayRepair = settings.Parameters.Runs(SearchMethods.EjectionChains);
        bool needsAnyAnswer = mayRepair && incumbent.Best is null && welfare?.Least is null && lane < lanes && !model.HasLargeCounts;
        if (needsAnyAnswer && (rounds++ % 2 == 0 || lanes > 1) && RepairConstruction() is { } repair)
        {
            tasks.Add(new(Chains, mine => repair.Run(mine, slice, deadline)));
            lane++;
        }

        for (int exchanging = 0; ExchangesLead && lane < lanes; lane++)
        {
            tasks.Add(new(Exchanges, Exchanging(exchanging++, slice, incumbent.Best)));
        }

        for (int repairing = 0, annealing = 0, exchanging = 0; lane < lanes; lane++)
        {
            if (mayRepair && duals is not null && HasSomethingToRepair
                && (RepairIsDue(slice) || (pricing is null && !CanExchange && annealed is null)))
            {
                tasks.Add(new(Chains, Repairing(repairing++, slice, duals)));
            }
            else if (pricing is { } prices && (annealed is null || LagrangianBound is null || 2 * pricingWork <= annealingWork))
            {
                pricing = null;
                pricingWork += slice;
                tasks.Add(new(Multipliers, mine => prices.Run(mine, slice, deadline)));
            }
            else if (CanExchange && (annealed is null || exchangeWork <= annealingWork * model.Agents / AgentsForAnEvenShare))
            {
                tasks.Add(new(Exchanges, Exchanging(exchanging++, slice, incumbent.Best)));
            }
            else if (annealed is not null)
            {
                tasks.Add(new(Annealed, Annealing(annealing++, slice, annealed, incumbent.Best)));
            }
        }
    }

    /// <summary>Called when no fair solution was found.</summary>
    public Solution LeastEnvious(Incumbent incumbent)
    {
        duals ??= space.Presolved.Flow?.Duals();
        if (duals is not { } prices)
        {
            return richest;
        }

        EjectionChainSearch?[] starts = [RepairConstruction(), FairnessFirst(EvenStart(), prices)];
        EjectionChainSearch[] last = [.. starts.OfType<EjectionChainSearch>()];
        Array.ForEach(last, repair => repair.Run(incumbent.Copy(), Math.Min(LongestLastRepair, LastRepair * model.Pairs), deadline));
        Solution found = last.Concat(repairs.OfType<EjectionChainSearch>()).MinBy(repair => repair.LeastEnvy)?.LeastEnvious ?? richest;
        return LoadSpreader.DropWorthless(model, found, deadline);
    }

    private static bool IsWorthPricing(SparseModel model, SearchParameters parameters) => parameters.Runs(SearchMethods.EnvyMultipliers)
        && SubgradientMethod.Fits(model) && !model.HasLargeCounts && model.Pairs >= parameters.PairsForMultipliers;

    /// <summary>The effort of one round of cyclic exchanges; 0 if they do not suit the model, or there is no effort for several.</summary>
    private static long RoundOfExchanges(SparseModel model, SearchSettings settings)
    {
        bool fits = settings.Parameters.Runs(SearchMethods.CyclicExchanges) && model.Agents >= settings.Parameters.AgentsForExchanges
            && CyclicExchangeSearch.Fits(model);
        long surveys = fits && model.EnvyBinds ? EnvyLevels.WorkOfASurvey(model) * Tuning.Exchanges.SurveysInARound : 0;
        long round = fits ? surveys + (Tuning.Exchanges.WorkOfAnAgent * model.Agents) : 0;
        return round <= settings.WorkLimit / Tuning.Exchanges.FewestRounds ? round : 0;
    }

    /// <summary>
    /// Repair suits values with many ties, where envy can be removed for nothing: three levels, and often sparse values.
    /// Elsewhere the flow is far from any fair solution.
    /// </summary>
    private bool RepairIsDue(long slice)
    {
        long others = pricingWork + exchangeWork + annealingWork;
        return model.Instance.IsTernary || (isSparse && repairWork <= PatienceWithRepair * model.Pairs)
            ? repairWork <= RepairsWhenLeading * (others + (HeadStartOfRepair * model.Pairs))
            : OthersForARepair * (repairWork + slice) <= others;
    }

    private Solution EvenStart() => space.Starts.EvenOut(model, richest);

    private EjectionChainSearch? RepairConstruction() => duals is null
        ? null
        : fromConstruction ??= (space.Known ?? space.Construct()) is { } start ? FairnessFirst(start, duals) : null;

    private EjectionChainSearch FairnessFirst(Solution start, FlowDuals prices)
    {
        var repair = new EjectionChainSearch(model, start, prices, space.Scale.Rate, random.Next());
        repair.PutFairnessFirst();
        return repair;
    }

    private Action<Incumbent> Repairing(int lane, long slice, FlowDuals prices)
    {
        repairWork += slice;
        ulong own = random.Next();
        if (lane == repairs.Count)
        {
            repairs.Add(null);
        }

        Solution start = repairs[lane]?.LeastEnvious ?? EvenStart();
        return mine => (repairs[lane] ??= new(model, start, prices, space.Scale.Rate, own)).Run(mine, slice, deadline);
    }

    private Action<Incumbent> Exchanging(int lane, long slice, Solution? best)
    {
        exchangeWork += Math.Max(slice, roundOfExchanges);
        ulong own = random.Next();
        if (lane == exchanges.Count)
        {
            exchanges.Add(null);
        }

        FlowDuals? prices = space.FirstDuals.Value;
        bool staysFair = lane == 1 && best is not null && welfare is not null && roundOfExchanges >= CostlyRound;
        exchanges[lane] = exchanges[lane]?.StaysFair == staysFair ? exchanges[lane] : null;
        Solution start = staysFair ? best! : exchanges[lane] is null ? StartOfExchanges(best) : richest;
        return mine =>
            (exchanges[lane] ??= new(model, space.Scale.Rate, start, prices, own) { StaysFair = staysFair }).Run(mine, slice, deadline);
    }

    /// <summary>A load changes by one in a round, so the richest solution is no start if it heaps copies on someone.</summary>
    private Solution StartOfExchanges(Solution? best)
    {
        static int Fullest(Solution solution) => solution.Bundles.Max(bundle => Holding.Total(bundle));
        Solution? even = best ?? space.Known ?? space.Construct();
        return even is not null && Fullest(richest) > Fullest(even) + Tuning.Exchanges.MostCopiesToShed ? even : richest;
    }

    private Action<Incumbent> Annealing(int lane, long slice, WelfareGoal goal, Solution? best)
    {
        annealingWork += slice;
        ulong own = random.Next();
        if (lane == annealers.Count)
        {
            annealers.Add(null);
        }

        if (annealers[lane] is { IsFinished: false } running)
        {
            return mine => running.Run(mine, slice, deadline);
        }

        // Each run is as long as a share of all before it, so that some run suits any time limit.
        long length = Math.Max(Math.Max(slice, ShortestRun * model.Pairs), annealingWork / 2);

        // The multipliers price EF1, which is only a rough guide to EFX or to a cap.
        bool isRough = model.Envy.SetsAsideLeast || model.Envy.Cap is not null;
        LagrangianBound? guide = isRough && own % 2 == 0 ? null : LagrangianBound;
        Solution? winners = guide is not null && FeasibilityChecker.KeepsConstraints(model, guide.Winners) ? guide.Winners : null;
        Solution start = winners ?? best ?? space.Known ?? space.Construct() ?? EvenStart();
        return mine => (annealers[lane] = new(model, goal, start, guide?.Bids, length, own)).Run(mine, slice, deadline);
    }
}

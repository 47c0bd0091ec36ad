namespace Evenhand.Solver.Control;

/// <summary>
/// The constants that steer the solver. Changing one changes speed, and which of several optima is found, never what is proved.
/// </summary>
internal static class Tuning
{
    /// <summary>
    /// Shares of the time that is left, and how long a step may go on past the limit. They decide only where a search stops.
    /// </summary>
    public static class Time
    {
        public const double UnfairOptimumOfARule = 0.4; // For how many copies go out, where that takes a search.
        public const double UnfairOptimumOfACheck = 0.3; // The same in a deep check.
        public const double UnfairOptimumOfAComparison = 0.15; // The same before all the rules of a comparison.
        public const double ShareForTheFlow = 0.9; // For the flow, which leaves a little for picking.
        public const double ShareForMatching = 0.8; // For a first solution by repeated matching.
        public const double ShareForAPriority = 0.5; // For each of the best floor, the fewest changes and even loads.
        public const double LeastEnvy = 0.75; // For lowering envy, before welfare is raised.
        public const double EndOfATradeoff = 0.35; // For each of its two ends.
        public const double PointOfATradeoff = 0.25; // For each search between them.
        public const double MaximinShares = 0.5; // For the shares themselves.
        public const double MaximinFraction = 0.95; // For the highest fraction of them.
        public const double PositiveAgents = 0.5; // For the first step of Nash welfare.
        public const double SecondsToAuditAValue = 1e-8; // Kept back from the limit.
        public const double SecondsToAuditAPair = 8e-8; // Likewise, for each pair of agents,
        public const double SecondsToAuditAHolder = 3e-7; // or for each holder of each item that someone values, if that is less.

        // Small instances get their presolve even when no time is left.
        public static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(100);
        public static readonly TimeSpan GraceForSpreading = TimeSpan.FromMilliseconds(50); // For evening out loads.

        // Lets a late proof finish its counted tie-break, and so repeat.
        public static readonly TimeSpan GraceForTies = TimeSpan.FromMilliseconds(1000);
        public static readonly TimeSpan GraceForADiagnosis = TimeSpan.FromMilliseconds(1000); // For finding what to blame.
        public static readonly TimeSpan BetweenReports = TimeSpan.FromMilliseconds(200); // Of progress.
    }

    /// <summary>Counted efforts of the searches that follow a main one.</summary>
    public static class Ties
    {
        public const long Allowance = 20_000_000; // For breaking ties toward less envy, whatever the proof took.
        public const int ProofsToATieBreak = 4; // It gets this fraction of the proof's effort besides,
        public const long MostEffort = 150_000_000; // up to this.
        public const long AllowanceForAnAlternative = 100_000_000; // Beyond the effort of the main search.
        public const long WelfareAfterMaximin = 30_000_000; // For raising welfare at the highest fraction.
        public const long EffortOfADiagnosis = 300_000_000; // For each try with fewer constraints.
        public const long ShortestProbe = 5_000_000; // For a threshold that may be out of reach.
        public const long ProbeOfTheIdeal = 200_000; // For each pair of an agent and a type, on the first try at no envy at all.
        public const int FinestProbe = 16; // Once steps are below this fraction of the gap, any improvement will do.
        public const int SetUpOfAnEdge = 300; // What a probe costs before it starts.
    }

    /// <summary>Where one representation gives way to another.</summary>
    public static class Sizes
    {
        public const long MostPairsForADenseView = 4_000_000; // Up to here rows are plain arrays, which are quicker to look into.
        public const int ItemsOfALargeCount = 200; // Counts are large with more items than this,
        public const int ItemsToATypeInLargeCounts = 4; // and more than this many to a type.
        public const long PairsOfAVastTable = 2_000_000; // Beyond this, items are merged into types only if that leaves
        public const double TypesWorthACopy = 0.9; // fewer than this many types to an item.
        public const int LongestScan = 64; // A longer bundle gets an index.
        public const int AgentsWorthAHub = 1000; // Among fewer, the flow looks at all of them rather than keep them in order.
        public const long ShortestPathSteps = 2_000_000; // After so many, the network simplex takes over from shortest paths;
        public const int AgentsOfShortPaths = 64; // among so few agents,
        public const int ShortestPathStepsOfAnEdge = 20; // only after this many more for each edge.
        public const int ArcsPricedIn = 3; // For each agent in a round, beyond the copies that she takes.
        public const long MostWork = 200_000_000; // For testing whether one item each is forced.
        public const int MostChoicesCompared = 2_000; // Choosing which of several equally poor agents get no money is a knapsack problem.
        public const long PairsWorthPickingFirst = 500_000; // From here a first solution is picked beside the flow, and not after it.
        public const long PairsWorthMatching = 20_000; // From here the first solution is by repeated matching,
        public const long FinestRate = 4096; // with the agents' units rounded to this many steps.
    }

    /// <summary>How effort is dealt out. It is counted in roughly nanoseconds, never timed.</summary>
    public static class Rounds
    {
        public const long ShortestSlice = 100_000; // Of one lane in one round.
        public const long LongestSlice = 50_000_000; // Bounds how long the clock goes unread.
        public const long EffortOfFastGrowth = 40_000_000; // Until then each round is half of all before it, and later an eighth.
        public const long EffortOfTwoLanes = 4_000_000; // A search has two lanes until it has spent this,
        public const long EffortOfFourLanes = 400_000_000; // four until this,
        public const long EffortOfEightLanes = 4_000_000_000; // eight until this, and then sixteen.
        public const int EdgesWorthARestart = 10_000; // A tree with fewer edges than this,
        public const int RowsWorthARestart = 200; // and fewer rows than this, is never started again.
    }

    /// <summary>The choice among the heuristics.</summary>
    public static class Portfolio
    {
        public const long RepairsWhenLeading = 6; // Ejection chains get this many times the effort of the rest where they suit the values,
        public const long OthersForARepair = 12; // and this fraction of it where they do not.
        public const long HeadStartOfRepair = 50; // Their effort for each pair of an agent and a type before the rest start.
        public const long PatienceWithRepair = 3000; // The same, after which sparse values no longer favour them.
        public const int PairsToASparseEdge = 5; // Values are sparse with more pairs than this to each stored edge.
        public const long ShortestRun = 300; // Of annealing, for each pair.
        public const long LastRepair = 20_000; // For each pair, to find the nearest thing to fair,
        public const long LongestLastRepair = 10_000_000; // up to this in all.
        public const int AgentsForAnEvenShare = 50; // Cyclic exchanges gain on annealing in step with the number of agents.
    }

    /// <summary>Ejection chains. Weights and losses are in multiples of the smallest value.</summary>
    public static class Chains
    {
        public const double GrowthOfAWeight = 1.02; // Each time that an agent's envy is not mended.
        public const double DecayOfAWeight = 0.9; // While nobody has any.
        public const double LeastWeightInWorths = 0.02; // Where a weight starts.
        public const double MostWeightInWorths = 1e4; // Where it stops,
        public const double MostWeightInSteps = 100; // or at this many times the price of a change or of an uneven load.
        public const double WidestRangeOfWorths = 50; // The smallest value counts as at least the largest over this.
        public const double Noise = 0.015; // Breaks ties between chains.
        public const double Overreach = 0.5; // How far past its stake a chain is followed.
        public const int IndifferentTries = 6; // Edges worth 0 are many and much alike, so few are tried.
        public const int MostNodesSettled = 300; // In looking for one end of a chain.
        public const long MostWork = 150_000_000; // For evening out loads.
    }

    /// <summary>Temperatures are fractions of a typical value, and prices multiples of the agent's own rate.</summary>
    public static class EnvyAnnealing
    {
        public const double Hot = 0.2; // The first temperature without bids,
        public const double Cold = 0.007; // and the last.
        public const double HottestWithBids = 0.05; // Bids need far less heat.
        public const double CoolingWithBids = 0.1; // The last temperature over the first.
        public const int StagesOfBids = 16; // The steps in which bids give way to welfare.
        public const float PriceStep = 0.02f; // By which a price rises while its agent is envious,
        public const float LowestPrice = 1f / 64; // between this
        public const float HighestPrice = 1024; // and this.
        public const int MostCopies = 200_000; // Each is kept singly.
    }

    /// <summary>Cyclic exchanges. Noise and reach are in typical values, and multipliers in the agent's own rate.</summary>
    public static class Exchanges
    {
        public const int FewestAgents = 30; // Among fewer, swaps do as well.
        public const int AgentsToLead = 300; // From here it gets all the effort, unless ejection chains suit the values.
        public const int SurveysInARound = 2; // Roughly what a round costs,
        public const long WorkOfAnAgent = 5_000; // with this for each agent.
        public const int MostCopiesToShed = 8; // It starts from the highest welfare unless someone holds so many more there.
        public const int FewestRounds = 4; // With effort for fewer it does not start.
        public const int OptionsOfAnAgent = 5; // The most promising types that she may take in a round,
        public const int CheapTries = 1; // and so many cheap ones besides, where she may have to take those,
        public const int DrawsForACheapType = 6; // each the cheapest of so many.
        public const double Reach = 1.5; // An exchange is not tried if by the flow's prices it loses more.
        public const double Variety = 0.1; // The least noise in choosing which to try.
        public const double ChanceOfOfferingNothing = 0.3; // Which lets a load grow.
        public const double ChanceOfRising = 0.9; // That an envious agent is asked to gain it all, and no other bundle to lose.
        public const double PriceOfAChange = 30; // Of dropping a pair of the previous division.
        public const double Hot = 0.03; // The noise of a cycle fades from this
        public const double Cold = 0.004; // to this.
        public const double FirstMultiplier = 0.3; // Each agent's starts here,
        public const double RiseOfAMultiplier = 1.3; // rises so in each round in which she is envious,
        public const double StrictRiseOfAMultiplier = 2; // or so once the soft rounds are over,
        public const double FallOfAMultiplier = 0.97; // falls so in the others,
        public const double LeastMultiplier = 0.05; // and stays between this
        public const double MostMultiplier = 1e4; // and this.
        public const int FirstSoftRounds = 2; // So that a fair answer comes early.
        public const double GrowthOfACycle = 2; // Each has so many times the soft rounds of the last.
        public const double RiseOfStrictness = 2; // In each round after those,
        public const double MostStrictness = 100; // up to this.
        public const int MostStrictRounds = 40; // Before it gives up on a cycle.
        public const double StepOfAGain = 1e-4; // To which gains are rounded.
        public const int WorkOfAnAdmirer = 4; // Its counted effort.
        public const int AgentsBetweenLooksAtTheClock = 128; // Within a round.
    }

    /// <summary>The bound by prices on items, and the search for the highest welfare where the flow is only a relaxation.</summary>
    public static class Unfair
    {
        public const long PairsOfALargeInstance = 20_000; // From here the bound by prices on items runs.
        public const long EffortBeforeARule = 20_000_000; // For the highest welfare, before a rule's own search.
        public const long EffortForAPrice = 500_000_000; // For the same, where the rule does not search.
        public const int Steps = 400; // Of the subgradient method on the prices,
        public const long MostEffort = 1_500_000_000; // or as many as fit in this.
        public const double FirstStep = 0.15; // In the largest value, for an item with twice the demand that it can meet.
        public const double LastStep = 0.0005; // The steps shrink evenly in proportion,
        public const double NoiseOfAStep = 5; // and the noise on the values is this many of them.
        public const int StepsBetweenBounds = 50; // A bound costs several steps.
        public const double Momentum = 0.5; // The weight of the last direction in the next.
        public const long PartsOfAUnit = 720_720; // Prices are whole numbers of these, so the bound is exact.
        public const int MostNodesOfABundle = 2_000; // Beyond them an agent's best bundle is only bounded.
    }

    /// <summary>The subgradient method.</summary>
    public static class Subgradient
    {
        public const int MostAgents = 1000; // There is a multiplier for every pair of agents.
        public const long MostPairs = 20_000_000; // The subproblem is dense.
        public const int FirstRun = 100; // Steps; each run is twice the last.
        public const double FirstStep = 0.08; // The step shrinks in each run from this
        public const double LastStep = 0.001; // to this.
        public const int TypesWorthCaution = 100; // With so many types to an agent, erring on the fair side hardly loosens the bound.
        public const double LeastProgress = 0.01; // A run that closes less of the gap than this is the last.
        public const double TrendWeight = 0.5; // Of the latest step, in the running mean of a pair's envy,
        public const double SpreadWeight = 0.1; // of its square,
        public const double ThresholdWeight = 0.1; // and of its threshold.
    }

    /// <summary>Branch and cut.</summary>
    public static class Branching
    {
        public const long MostFactorsKept = 8_000_000; // In the store of envy rows.
        public const long BytesForSavedNodes = 48_000_000; // For each thread.
        public const int NodesDealtToALane = 32; // In one round.
        public const int CandidatesPastTheBest = 8; // Columns tried without improvement before one is chosen.
        public const int ReliableRecord = 2; // Observations after which pseudo-costs replace probing.
        public const int PivotsOfAProbe = 20; // On each side of a branch.

        // A utility with finer steps is as good as continuous, and splitting it gains nothing.
        public const double FinestUsefulStep = 1.0 / 8;
        public const double LeastFall = 1e-6; // Added to each side's fall in the score of a branch,
        public const double LeastFallOfATotal = 1e-3; // and so much for a load or a utility where counts are large.
        public const int MostCutRounds = 200; // At one node.
        public const int RoundsOfRounding = 10; // Of Gomory cuts at the root.
        public const double LeastFraction = 0.01; // A row nearer than this to whole gives no such cut,
        public const double LargestFactor = 1e4; // and a steeper one is of no use.
        public const int PivotsBetweenRefreshes = 1000; // Beyond one for each row.
    }

    /// <summary>The Nash product.</summary>
    public static class Nash
    {
        public const long FewValues = 16; // Where nobody's best item is worth more units than this, ties abound,
        public const double GapOfATie = 0.001; // and a node whose bound is this near the best is checked for them,
        public const int MostProducts = 20_000; // by comparing at most so many products
        public const int MostUtilities = 2_000; // over at most so many utilities an agent.
        public const double LowestPlane = 1e-5; // The simplex cannot use a plane laid below this value of a utility column,
        public const double HighestPlane = 1e7; // or above this.
        public const double LogOfNothing = -100; // What annealing counts for an agent left at 0.
    }

    /// <summary>Maximin shares.</summary>
    public static class Piles
    {
        public const long FirstBudget = 20_000; // Steps of the first try at a target.
        public const int StepsBetweenClockChecks = 4096; // In any of its searches.
        public const int RecutsPerItem = 40; // In balancing a first cut.
        public const int BatchSize = 64; // Fillings of a pile that are ranked together.
        public const int MostItems = 400; // For the linear program over patterns,
        public const int FinestTarget = 10_000; // whose knapsack is rounded to this many steps.
        public const long MostTypesTimesPiles = 4_000_000; // For the exact covering search,
        public const int MostFailuresKept = 1 << 20; // which remembers so many failures.
    }
}

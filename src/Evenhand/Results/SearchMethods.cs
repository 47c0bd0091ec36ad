namespace Evenhand.Results;

/// <summary>The parts of a search that can be switched off. docs/architecture.md says what each buys.</summary>
[Flags]
internal enum SearchMethods
{
    None = 0,
    BranchAndCut = 1,
    Diving = 2,
    Neighbourhoods = 4,
    ConstraintWeighting = 8,
    EnvyAnnealing = 16,
    EjectionChains = 32,
    CyclicExchanges = 64,
    EnvyMultipliers = 128,
    SupplyMultipliers = 256,
    KnapsackCuts = 512,
    GoalAnnealing = 1024,
    All = 2047,
}

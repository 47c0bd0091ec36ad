namespace Evenhand.Optimization;

/// <summary>Envy that the fairness property forbids, measured in the agent's best items.</summary>
internal readonly record struct Grievance(int Agent, int Other, double Size);

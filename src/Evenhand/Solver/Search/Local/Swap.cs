namespace Evenhand.Solver.Search.Local;

/// <summary>An agent gives up a copy, takes one, or both, in trade with another agent or with the leftovers. -1 stands for none.</summary>
internal readonly record struct Swap(int Agent, int Given, int Taken, int Partner)
{
    public const int None = -1;
}

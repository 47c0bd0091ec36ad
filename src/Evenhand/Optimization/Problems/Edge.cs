namespace Evenhand.Optimization;

/// <summary>How many of a kind one agent may hold.</summary>
internal readonly record struct Edge(int Kind, int AtLeast, int AtMost);

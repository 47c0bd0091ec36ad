namespace Evenhand.Optimization;

/// <summary>The contents of one pile: so many items of each of some kinds.</summary>
internal readonly record struct Filling((int Kind, int Count)[] Parts, long Worth);

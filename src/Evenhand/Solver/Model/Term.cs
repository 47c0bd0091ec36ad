namespace Evenhand.Solver.Model;

/// <summary>What one copy in one agent's hands adds to one row.</summary>
internal readonly record struct Term(RowFamily Family, int Row, long Weight);

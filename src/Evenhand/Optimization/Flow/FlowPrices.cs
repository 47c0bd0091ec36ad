namespace Evenhand.Optimization;

/// <summary>The dual prices of a <see cref="WelfareFlow"/>, on the approximate scale of welfare.</summary>
/// <param name="OfKind">What one more copy of each kind would add, up to a constant.</param>
/// <param name="OfAgent">What room for one more item would add, up to the same constant with the other sign.</param>
/// <param name="LoadLevel">The price of an agent whose load is free to move.</param>
/// <param name="LeftoverLevel">The price of a kind with copies left over.</param>
internal sealed record FlowPrices(double[] OfKind, double[] OfAgent, double LoadLevel, double LeftoverLevel);

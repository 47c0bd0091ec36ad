namespace Evenhand.Research;

/// <summary>Limits on a search, in steps and never in time, so that it repeats exactly.</summary>
/// <param name="StepsPerRatio">Rows of b's to try for one pattern of a's and one a/b.</param>
/// <param name="StepsPerInstance">Branches to spend on pricing one instance.</param>
internal readonly record struct Effort(long StepsPerRatio, long StepsPerInstance)
{
    public static Effort Exhaustive => new(long.MaxValue, long.MaxValue);

    public static Effort Heuristic => new(100, 200_000);
}

namespace Evenhand.Rules.Lottery;

/// <summary>The time that an agent spends eating one item. Those who came to it together share one meal.</summary>
internal sealed class Meal(int item, Rational start, Rational end)
{
    public int Item => item;

    public Rational Start => start;

    public Rational End => end;

    /// <summary>Her chance of the item.</summary>
    public Rational Length { get; } = end - start;
}

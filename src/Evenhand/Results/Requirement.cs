namespace Evenhand.Results;

/// <summary>
/// A single demand of an organiser: a pin, an agent's minimum value (no item), an item's minimum (no agent), or some limits of one name.
/// </summary>
internal readonly record struct Requirement(int? Agent, int? Item)
{
    public Limit[] Limits { get; init; } = [];
}

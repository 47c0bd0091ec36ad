namespace Evenhand;

/// <summary>Who goes first under a rule that <see cref="Rule.TakesTurns"/>.</summary>
public sealed class TurnOrder
{
    private TurnOrder(string id) => Id = id;

    /// <summary>The order of the instance's agents. Going first is an advantage.</summary>
    public static TurnOrder Listed { get; } = new("listed");

    /// <summary>An order drawn from the seed and the agents' names. It never depends on their values.</summary>
    public static TurnOrder Drawn { get; } = new("drawn");

    /// <summary>The name by which scripts and saved results know it.</summary>
    public string Id { get; }

    /// <summary>The order with this id, or null.</summary>
    public static TurnOrder? Find(string? id) => Array.Find([Listed, Drawn], order => order.Id == id);

    /// <inheritdoc/>
    public override string ToString() => Id;
}

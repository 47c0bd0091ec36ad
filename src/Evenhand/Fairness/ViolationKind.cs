namespace Evenhand;

/// <summary>The ways in which an allocation can break its constraints.</summary>
public enum ViolationKind
{
    /// <summary>An agent holds two copies of an item.</summary>
    HeldTwice,

    /// <summary>An agent holds an item she has a conflict with.</summary>
    AgentConflict,

    /// <summary>An agent holds two items that conflict.</summary>
    ItemConflict,

    /// <summary>An agent holds more than her maximum.</summary>
    TooManyItems,

    /// <summary>An agent holds fewer than her minimum.</summary>
    TooFewItems,

    /// <summary>An agent holds more of a category than its limit.</summary>
    CategoryLimit,

    /// <summary>An item has more holders than copies.</summary>
    TooManyHolders,

    /// <summary>Fewer copies are handed out than the instance's <see cref="Handout"/> asks for.</summary>
    NotHandedOut,

    /// <summary>An agent lacks an item that is pinned to her.</summary>
    MissingPin,

    /// <summary>An item has fewer holders than its minimum, and is not an optional item that has none.</summary>
    TooFewHolders,

    /// <summary>An agent's items are worth less to her than her minimum value.</summary>
    BelowMinValue,

    /// <summary>An agent holds more of an <see cref="ItemGroup"/> than its limit.</summary>
    GroupLimit,

    /// <summary>The money does not add up to the cash or the bill.</summary>
    MoneyTotal,

    /// <summary>An agent pays more than her limit.</summary>
    PaymentLimit,

    /// <summary>A count of a <see cref="Evenhand.Limit"/> is out of its bounds.</summary>
    Limit,
}

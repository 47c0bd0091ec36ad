namespace Evenhand;

/// <summary>What a searching rule can aim at.</summary>
public enum AimKind
{
    /// <summary>The most copies handed out.</summary>
    Copies,

    /// <summary>The highest floor under everyone's value: <see cref="DivideOptions.BestMinValue"/>.</summary>
    MinValue,

    /// <summary>The fewest changes from <see cref="DivideOptions.Previous"/>.</summary>
    Changes,

    /// <summary>The most even loads: <see cref="DivideOptions.EvenLoads"/>.</summary>
    EvenLoads,

    /// <summary>The least greatest envy.</summary>
    GreatestEnvy,

    /// <summary>The rule's own <see cref="Division.Objective"/>.</summary>
    Objective,

    /// <summary>The highest welfare.</summary>
    Welfare,

    /// <summary>That nobody envies an agent who could still give up money. It comes right after <see cref="Copies"/>.</summary>
    Settled,
}

namespace Evenhand;

/// <summary>How many counts a <see cref="Limit"/> stands for.</summary>
public enum LimitScope
{
    /// <summary>One count over all its agents and items.</summary>
    Together,

    /// <summary>One count for each of its agents.</summary>
    EachAgent,

    /// <summary>One count for each of its items. An optional item that nobody holds is excused from its least.</summary>
    EachItem,
}

namespace Evenhand.Formats;

/// <summary>What a tick says. Whatever is not free is a conflict.</summary>
public enum TickMeaning
{
    /// <summary>The person can take the item.</summary>
    Free,

    /// <summary>The person cannot take the item.</summary>
    Busy,
}

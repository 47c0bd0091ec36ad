namespace Evenhand.Formats;

/// <summary>The mark between a number's whole part and its decimals. The other mark then separates thousands.</summary>
public enum DecimalMark
{
    /// <summary>As in 1,234.5.</summary>
    Point,

    /// <summary>As in 1.234,5.</summary>
    Comma,
}

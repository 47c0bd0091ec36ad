namespace Evenhand;

/// <summary>The price of an allocation.</summary>
internal static class Prices
{
    public static Rational? Of(Rational? maxWelfare, Rational? welfare) => (maxWelfare, welfare) switch
    {
        ({ Sign: 0 }, { Sign: 0 }) => (Rational)1,
        ({ } highest, { Sign: > 0 } reached) => highest / reached,
        _ => null,
    };
}

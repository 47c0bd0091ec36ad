using System.Globalization;
using System.Numerics;
using Evenhand.Instances;

namespace Evenhand;

/// <summary>An exact fraction, always in lowest terms with a positive denominator. The default is 0.</summary>
public readonly struct Rational : IEquatable<Rational>, IComparable<Rational>, IComparable
{
    // Stored less one so that default(Rational) is 0/1.
    private readonly BigInteger denominatorLessOne;

    /// <summary>Creates <paramref name="numerator"/> / <paramref name="denominator"/>.</summary>
    /// <exception cref="DivideByZeroException">The denominator is 0.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException();
        }

        if (!denominator.IsOne)
        {
            BigInteger common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
            numerator /= common;
            denominatorLessOne = (denominator / common) - 1;
        }

        Numerator = numerator;
    }

    private Rational(long value) => Numerator = value;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, at least 1.</summary>
    public BigInteger Denominator => denominatorLessOne + 1;

    /// <summary>-1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    /// <summary>Whether the denominator is 1.</summary>
    public bool IsInteger => denominatorLessOne.IsZero;

    /// <summary>Converts an integer.</summary>
    public static implicit operator Rational(long value) => new(value);

    /// <summary>Converts a decimal, exactly.</summary>
    public static implicit operator Rational(decimal value) => Parse(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>Converts an integer.</summary>
    public static implicit operator Rational(int value) => new(value);

    /// <summary>The sum.</summary>
    public static Rational operator +(Rational left, Rational right) => left.IsInteger && right.IsInteger
        ? new(left.Numerator + right.Numerator, BigInteger.One)
        : new((left.Numerator * right.Denominator) + (right.Numerator * left.Denominator), left.Denominator * right.Denominator);

    /// <summary>The difference.</summary>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <summary>The negation.</summary>
    public static Rational operator -(Rational value) => new(-value.Numerator, value.Denominator);

    /// <summary>The product.</summary>
    public static Rational operator *(Rational left, Rational right) =>
        new(left.Numerator * right.Numerator, left.Denominator * right.Denominator);

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="right"/> is 0.</exception>
    public static Rational operator /(Rational left, Rational right) =>
        new(left.Numerator * right.Denominator, left.Denominator * right.Numerator);

    /// <summary>Whether the two are the same number.</summary>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <summary>Whether the left is less.</summary>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left is greater.</summary>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <summary>Whether the left is less or equal.</summary>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the left is greater or equal.</summary>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <summary>Reads "7", "-0.25", "1.5e3" or "3/2", whatever the culture.</summary>
    /// <exception cref="FormatException">The text is none of these.</exception>
    public static Rational Parse(ReadOnlySpan<char> text) =>
        TryParse(text, out Rational value) ? value : throw new FormatException($"'{text}' is not an integer, a decimal or a fraction.");

    /// <summary>Like <see cref="Parse"/>, but returns false for bad text, a zero denominator or an exponent beyond ±400.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Rational value) => RationalText.TryParse(text, out value);

    /// <summary>The nearest double, to within a few units in the last place.</summary>
    public double ToDouble() => Ratio(Numerator, Denominator);

    /// <summary>The exact value in lowest terms: "10", "11/2".</summary>
    public override string ToString() => IsInteger
        ? Numerator.ToString(CultureInfo.InvariantCulture)
        : $"{Numerator.ToString(CultureInfo.InvariantCulture)}/{Denominator.ToString(CultureInfo.InvariantCulture)}";

    /// <summary>
    /// The value for people to read: "5.5" or "1/3" where that is exact and short, otherwise rounded and marked, "≈33.18".
    /// </summary>
    public string ToDisplayString() => RationalText.Display(this);

    /// <inheritdoc/>
    public int CompareTo(Rational other) => denominatorLessOne == other.denominatorLessOne
        ? Numerator.CompareTo(other.Numerator)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && denominatorLessOne == other.denominatorLessOne;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, denominatorLessOne);

    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        Rational other => CompareTo(other),
        _ => throw new ArgumentException("A fraction compares only with another.", nameof(obj)),
    };

    internal static Rational Min(Rational left, Rational right) => left <= right ? left : right;

    internal static Rational Max(Rational left, Rational right) => left >= right ? left : right;

    /// <summary>The quotient as a double, even where either part alone is beyond the range of one.</summary>
    internal static double Ratio(BigInteger numerator, BigInteger denominator)
    {
        int top = (int)Math.Max(0, numerator.GetBitLength() - 96);
        int bottom = (int)Math.Max(0, denominator.GetBitLength() - 96);
        return Math.ScaleB((double)(numerator >> top) / (double)(denominator >> bottom), top - bottom);
    }

    /// <summary>The exact value of a finite double.</summary>
    internal static Rational FromDouble(double value)
    {
        if (value == 0)
        {
            return 0;
        }

        int exponent = Math.ILogB(value) - 52;
        var mantissa = new BigInteger(Math.ScaleB(value, -exponent));
        return exponent >= 0 ? new(mantissa << exponent, 1) : new(mantissa, BigInteger.One << -exponent);
    }

    /// <summary>The largest number of which both are whole multiples.</summary>
    internal static Rational Gcd(Rational left, Rational right) => new(
        BigInteger.GreatestCommonDivisor(left.Numerator * right.Denominator, right.Numerator * left.Denominator),
        left.Denominator * right.Denominator);

    internal BigInteger Floor()
    {
        BigInteger quotient = BigInteger.DivRem(Numerator, Denominator, out BigInteger remainder);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    internal BigInteger Ceiling() => -(-this).Floor();
}

using System.Numerics;

namespace Evenhand;

/// <summary>One agent's values while they are being entered: whole multiples of a unit that shrinks as finer values arrive.</summary>
internal sealed class ValueRow
{
    /// <summary>The most that one agent's values may add up to, in her smallest unit. Sums of a few totals still fit a long.</summary>
    public const long LargestTotal = 1_000_000_000_000_000_000;

    private long[] units;
    private Rational unit;

    /// <summary>How many units make 1; 0 if that is not a whole number that fits.</summary>
    private long unitsInOne;
    private long total;
    private bool shared;

    public ValueRow(int items)
    {
        units = new long[items];
        unit = 1;
        unitsInOne = 1;
    }

    public ValueRow(long[] units, Rational unit, long total)
    {
        this.units = units;
        this.unit = unit;
        this.total = total;
        unitsInOne = UnitsInOne(unit);
        shared = true;
    }

    /// <summary>Returns false if the row could no longer be kept exact.</summary>
    public bool TrySet(int item, long value) => unitsInOne == 1 ? TryStore(item, value) : TrySet(item, (Rational)value);

    /// <summary>Returns false if the row could no longer be kept exact.</summary>
    public bool TrySet(int item, Rational value)
    {
        // After a row's first few decimals its unit is fine enough, and the rest need no long arithmetic.
        if (unitsInOne > 0 && value.Numerator <= LargestTotal && value.Denominator is var denominator && denominator <= unitsInOne
            && Math.DivRem(unitsInOne, (long)denominator) is (long scale, 0))
        {
            return (long)value.Numerator <= LargestTotal / scale && TryStore(item, (long)value.Numerator * scale);
        }

        Rational multiple = value / unit;
        if (multiple.Numerator > LargestTotal || (!multiple.IsInteger && !TryRefine(multiple.Denominator)))
        {
            return false;
        }

        return TryStore(item, (long)multiple.Numerator);
    }

    /// <summary>The values in their coarsest unit. The array is never written again.</summary>
    public (long[] Units, Rational Unit, long Total) Freeze()
    {
        long common = 0;
        for (int item = 0; item < units.Length && common != 1; item++)
        {
            common = Arithmetic.Gcd(units[item], common);
        }

        shared = true;
        return common <= 1 ? (units, unit, total) : (Array.ConvertAll(units, value => value / common), unit * common, total / common);
    }

    private static long UnitsInOne(Rational unit) => unit.Numerator.IsOne && unit.Denominator <= LargestTotal ? (long)unit.Denominator : 0;

    private bool TryRefine(BigInteger factor)
    {
        if (factor * total > LargestTotal)
        {
            return false;
        }

        if (total > 0)
        {
            long multiplier = (long)factor;
            units = Array.ConvertAll(units, value => value * multiplier);
            total *= multiplier;
            shared = false;
        }

        unit /= new Rational(factor, 1);
        unitsInOne = UnitsInOne(unit);
        return true;
    }

    private bool TryStore(int item, long value)
    {
        long others = total - units[item];
        if (value > LargestTotal - others)
        {
            return false;
        }

        if (shared && units[item] != value)
        {
            units = [.. units];
            shared = false;
        }

        units[item] = value;
        total = others + value;
        return true;
    }
}

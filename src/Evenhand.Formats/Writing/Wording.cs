using System.Globalization;
using System.Numerics;
using Evenhand.Common;

namespace Evenhand.Formats.Writing;

/// <summary>Numbers and lists as they stand in sentences and cells.</summary>
internal static class Wording
{
    public const int DigitsOfASpreadsheet = 15;

    private const int LongestExactNumber = 24;
    private const int DigitsOfALongNumber = 4;
    private const int MostNamesOfACutList = 20;

    /// <summary>A whole number for a cell or for markup, without separators.</summary>
    public static string Digits(long number) => number.ToString(CultureInfo.InvariantCulture);

    public static string YesNo(bool? answer) => answer switch { true => "yes", false => "no", null => "not decided" };

    /// <summary>
    /// "desk, lamp and 12 more": the <paramref name="count"/> names, cut short if they are well over <paramref name="shown"/>.
    /// </summary>
    public static string CommaList(int count, int shown, Func<int, string> name)
    {
        string[] names = new string[count <= shown + 1 ? count : Math.Min(shown, MostNamesOfACutList)];
        for (int place = 0; place < names.Length; place++)
        {
            names[place] = name(place);
        }

        return string.Join(", ", names) + (names.Length < count ? $" and {English.Number(count - names.Length)} more" : "");
    }

    /// <summary>The same for indexes into a list of agents or items.</summary>
    public static string CommaList(IReadOnlyList<int> indexes, IReadOnlyList<string> names, int shown) =>
        CommaList(indexes.Count, shown, place => names[indexes[place]]);

    /// <summary>A value for people to read. A Nash product can have hundreds of digits, so long ones become "≈1.234e56".</summary>
    public static string Value(Rational value) =>
        value.ToDisplayString() is var text && (text.Length <= LongestExactNumber || value.Sign <= 0)
            ? text
            : $"≈{Scientific(value, DigitsOfALongNumber)}";

    /// <summary>A value that a spreadsheet reads as a number, which it would not "11/2": that is a date there.</summary>
    public static string Decimal(Rational value) => value.IsInteger ? value.ToString()
        : double.IsNormal(value.ToDouble()) ? Fixed(value.ToDouble(), $"G{DigitsOfASpreadsheet}")
        : Scientific(value, DigitsOfASpreadsheet);

    /// <summary>A part above 0 never shows as 0%, nor one short of the whole as 100%.</summary>
    public static string Percent(Rational part, Rational whole)
    {
        double percent = whole.Sign == 0 ? 0 : 100 * (whole == 1 ? part : part / whole).ToDouble();
        return part.Sign > 0 && percent < 0.01 ? "under 0.01%"
            : percent > 99.9 && part < whole ? "over 99.9%"
            : Fixed(percent, percent < 1 ? "0.##" : "0.#") + "%";
    }

    /// <summary>A price to three places. One above 1 never shows as 1.000.</summary>
    public static string Price(Rational price) => price.IsInteger ? price.ToString()
        : price > 1 && price < new Rational(1001, 1000) ? "<1.001"
        : Fixed(price.ToDouble(), "0.000");

    public static string Fixed(double number, string format) => number.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>A positive value of any size, even beyond the range of a double, rounded to so many digits.</summary>
    private static string Scientific(Rational value, int digits)
    {
        // The logarithm may be off by one, so the digits themselves settle the exponent.
        int shift = digits + 2 - (int)(BigInteger.Log10(value.Numerator) - BigInteger.Log10(value.Denominator));
        BigInteger scaled =
            value.Numerator * BigInteger.Pow(10, Math.Max(shift, 0)) / (value.Denominator * BigInteger.Pow(10, Math.Max(-shift, 0)));
        string[] parts = scaled.ToString($"E{digits - 1}", CultureInfo.InvariantCulture).Split('E');
        return $"{parts[0].TrimEnd('0').TrimEnd('.')}e{Digits(int.Parse(parts[1], CultureInfo.InvariantCulture) - shift)}";
    }
}

using Evenhand.Formats.Scheduling;

namespace Evenhand.Formats.Reading.Text;

/// <summary>Recognises the names of dates and time slots.</summary>
internal static class TimeText
{
    private const int LongestTime = 80;
    private const int NamesTried = 200;

    private static readonly string[] Months =
        ["january", "february", "march", "april", "may", "june", "july", "august", "september", "october", "november", "december"];

    /// <summary>Whether the text holds a time of day, as in "9:00" or "9am".</summary>
    public static bool HasClock(string text)
    {
        for (int at = 1; at + 1 < text.Length; at++)
        {
            ReadOnlySpan<char> rest = text.AsSpan(at);
            bool hasMinutes = rest is [':' or 'h', >= '0' and <= '5', >= '0' and <= '9', ..];
            bool hasHalf = rest.TrimStart(' ') is ['a' or 'p' or 'A' or 'P', 'm' or 'M', .. var after]
                && (after.IsEmpty || !char.IsLetter(after[0]));
            if (char.IsAsciiDigit(text[at - 1]) && (hasMinutes || hasHalf))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the text names a date or a time that someone would plan for.</summary>
    public static bool IsSlot(string text) => text.AsSpan().ContainsAnyInRange('0', '9') && !HasSeconds(text)
        && (CellText.IsDate(text) || HasClock(text) || NamesMonth(text));

    /// <summary>Whether the text names a day or a time in any way, as "Mon early", "Mi" and "Evening" also do.</summary>
    public static bool IsTime(string text) => IsSlot(text) || (text.Length <= LongestTime
        && Ordinals.Words(text) is [string first, .. var rest] words
        && (words.Exists(word => CalendarWords.WeekdayOf(word) is not null || word is "weekend" or "Weekend")
            || (rest is [] or ["shift" or "Shift"] && CalendarWords.DayPartOf(first) is not null)
            || (first.Length > 1 && rest is [] or [[>= '0' and <= '9', ..], ..] && CalendarWords.IsShortWeekday(first))));

    /// <summary>Whether all the names are days or times. One alone may be a coincidence, as "Sun lamp" is.</summary>
    public static bool AreTimes(IEnumerable<string> names) => names.Take(NamesTried).ToList() is [var first, .. var rest] all
        && (rest.Count > 0 || IsSlot(first)) && all.TrueForAll(IsTime);

    /// <summary>Whether the text is a date with a time, as forms record for each answer.</summary>
    public static bool IsMoment(string text) => CellText.IsDate(text.Replace(",", "", StringComparison.Ordinal)) && HasClock(text);

    /// <summary>Whether a comma between the two stands inside one date, as in "Monday, June 1, 2026".</summary>
    public static bool Continues(string before, string after) => after.AsSpan().ContainsAnyInRange('0', '9')
        && (IsWeekday(before) ? !IsWeekday(after.Split(' ')[0]) : after is ['2', '0', _, _] && NamesMonth(before));

    private static bool IsWeekday(string text) =>
        text.Length >= 3 && Array.Exists(Enum.GetNames<DayOfWeek>(), day => day.StartsWith(text, StringComparison.OrdinalIgnoreCase));

    private static bool HasSeconds(string text) => text.Split(':') is [_, { Length: 2 }, [>= '0' and <= '5', >= '0' and <= '9', ..] seconds]
        && !seconds.StartsWith("00", StringComparison.Ordinal);

    /// <summary>"4 May" or "Sep 4", but not "May1", who may be a person.</summary>
    private static bool NamesMonth(string text) => CellText.WordKey(text).Split(' ', ',', '.', '-')
        .Any(
            word => word.Length >= 3 && Array.Exists(Months, month =>
                month.StartsWith(word, StringComparison.Ordinal) && (word.Length <= 4 || word == month)));
}

namespace Evenhand.Formats.Scheduling;

/// <summary>Puts the days of all the names on one line, settling from the whole list what a single name leaves open.</summary>
/// <param name="Kind">What the names say.</param>
/// <param name="Days">The number of each written day, as in <see cref="Shift.Day"/>.</param>
/// <param name="Fault">The day that does not fit, and why, to follow its name in a sentence.</param>
internal sealed record DayNumbering(DayKind Kind, Dictionary<WrittenDay, int> Days, (WrittenDay Day, string Why)? Fault = null)
{
    // Every calendar that a year can have comes up in 28 years. The first is a leap year, so that 29 February has a place.
    private const int FirstTrialYear = 2000;
    private const int TrialYears = 28;
    private const int LongestMonth = 31;
    private const int MostShiftsOfADay = 9;

    public static DayNumbering Of(IEnumerable<WrittenDay> written)
    {
        WrittenDay[] days = [.. written.Distinct()];
        if (days.Length == 0)
        {
            return new(DayKind.None, []);
        }

        static (bool, bool, bool) Form(WrittenDay day) => (day.Month is null, day is { Month: null, Weekday: null }, day.Week is null);
        WrittenDay model = Array.Find(days, day => day.Month is not null) ?? Array.Find(days, day => day.Week is not null) ?? days[0];
        if (Array.Find(days, day => Form(day) != Form(model)) is { } odd)
        {
            return Failed(odd, model.Month is null ? "does not name its day as the others do" : "has no date, as the others have");
        }

        return model.Month is not null ? OfDates(days)
            : model.Weekday is not null ? OfWeekdays(days)
            : new(DayKind.Numbered, days.ToDictionary(day => day, day => day.Number!.Value - 1));
    }

    private static DayNumbering Failed(WrittenDay day, string why) => new(DayKind.None, [], (day, why));

    /// <summary>Numbers beside weekdays are days of the month if they keep step with the weekdays; small ones may count shifts.</summary>
    private static DayNumbering OfWeekdays(WrittenDay[] days)
    {
        int Lag(WrittenDay day) => (day.Weekday!.Value - day.Number!.Value + (6 * Shift.DaysOfAWeek)) % Shift.DaysOfAWeek;
        if (Array.TrueForAll(days, day => day is { Week: null, Number: not null } && Lag(day) == Lag(days[0])))
        {
            return new(DayKind.Weekdays, days.ToDictionary(day => day, day => day.Number!.Value + Lag(day)));
        }

        return Array.Find(days, day => day is { Week: null, Number: > MostShiftsOfADay }) is { } unclear
            ? Failed(unclear, "names no month")
            : new(DayKind.Weekdays, days.ToDictionary(day => day, day => ((day.Week ?? 0) * Shift.DaysOfAWeek) + day.Weekday!.Value));
    }

    private static DayNumbering OfDates(WrittenDay[] days)
    {
        DayNumbering dayFirst = OfDates(days, day => day);
        if (!Array.Exists(days, day => day.MaySwap && day.Month != day.Number))
        {
            return dayFirst;
        }

        DayNumbering monthFirst = OfDates(days, day => day.MonthFirst());
        return monthFirst.Fault is not null ? dayFirst
            : dayFirst.Fault is not null ? monthFirst
            : dayFirst with { Kind = DayKind.AmbiguousDates };
    }

    private static DayNumbering OfDates(WrittenDay[] written, Func<WrittenDay, WrittenDay> order)
    {
        WrittenDay[] days = Array.ConvertAll(written, day => order(day));
        WrittenDay? dated = Array.Find(days, day => day.Year is not null);
        int?[] numbers = dated is null ? WithoutAYear(days) : Array.ConvertAll(days, day => day.In(day.Year ?? YearNear(dated, day)));
        if (Array.IndexOf(numbers, null) is >= 0 and int wrong)
        {
            bool exists = (days[wrong] with { Weekday = null }).In(days[wrong].Year ?? FirstTrialYear) is not null;
            return Failed(written[wrong], exists ? "has a weekday that does not fit its date" : "has a date that does not exist");
        }

        DayKind kind = dated is not null ? DayKind.Dates
            : Array.Exists(days, day => day.Weekday is not null) ? DayKind.DatesWithoutYear
            : DayKind.DatesWithoutWeekdays;
        return new(kind, written.Zip(numbers).ToDictionary(pair => pair.First, pair => pair.Second!.Value));
    }

    private static int YearNear(WrittenDay dated, WrittenDay day) =>
        dated.Year!.Value + (day.Month - dated.Month) switch { > 6 => -1, < -6 => 1, _ => 0 };

    /// <summary>Any year serves in which the weekdays fit. Dates on both sides of New Year begin after their longest pause.</summary>
    private static int?[] WithoutAYear(WrittenDay[] days)
    {
        static int PlaceInYear(WrittenDay day) => (day.Month!.Value * LongestMonth) + day.Number!.Value;
        int[] places = [.. days.Select(PlaceInYear).Order()];
        int first = places[0];
        int longestPause = first + (13 * LongestMonth) - places[^1];
        for (int index = 1; index < places.Length; index++)
        {
            if (places[index] - places[index - 1] > longestPause)
            {
                first = places[index];
                longestPause = first - places[index - 1];
            }
        }

        bool hasLeapDay = Array.Exists(days, day => day is { Month: 2, Number: 29 });
        return Enumerable.Range(FirstTrialYear + (hasLeapDay ? 0 : 1), TrialYears)
            .Select(year => Array.ConvertAll(days, day => day.In(PlaceInYear(day) < first ? year + 1 : year)))
            .MaxBy(numbers => numbers.Count(number => number is not null))!;
    }
}

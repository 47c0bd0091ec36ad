using System.Globalization;

namespace Evenhand.Formats.Scheduling;

/// <summary>
/// When each item takes place, as far as its name says. What the names leave open is refused or noted, never just guessed.
/// </summary>
internal sealed class ItemSchedule
{
    private readonly ShiftName[] names;
    private readonly DayNumbering numbering;
    private readonly Shift?[] shifts;
    private readonly bool has24Hours;
    private string? takenForAfternoon;

    private ItemSchedule(IReadOnlyList<string> items)
    {
        names = [.. items.Select(item => new ShiftName(item))];
        numbering = DayNumbering.Of(names.Where(name => name.Fault is null).Select(name => name.Day).OfType<WrittenDay>());
        has24Hours = Array.Exists(names, name => name.Start?.Shows24Hours == true || name.End?.Shows24Hours == true);
        shifts = Array.ConvertAll(names, ShiftFor);
    }

    public DayKind Kind => numbering.Kind;

    /// <summary>Whether every item has a day, and the days fall into weeks.</summary>
    public bool HasWeeks => ObjectionToWeeks() is null;

    /// <summary>Why the items cannot go into a calendar, or null if they can.</summary>
    public string? ObjectionToDates => ObjectionToDays() ?? Kind switch
    {
        DayKind.Dates => null,
        DayKind.AmbiguousDates => Ambiguity,
        DayKind.DatesWithoutYear or DayKind.DatesWithoutWeekdays => About(names[0], "names no year"),
        _ => About(names[0], "names no date"),
    };

    private string Ambiguity => About(
        Array.Find(names, name => name.Day is { MaySwap: true } day && day.Month != day.Number)!,
        "could have the day or the month first");

    public static ItemSchedule Of(IReadOnlyList<string> items) => new(items);

    /// <summary>Null if the item's name does not say when it is.</summary>
    public Shift? ShiftOf(int item) => shifts[item];

    /// <summary>"Mon 1 June 2026", or as much of that as is known.</summary>
    public string NameOfDay(int day, bool withYear = true)
    {
        string Date(string format) => DateOnly.FromDayNumber(day).ToString(format, CultureInfo.InvariantCulture);
        WrittenDay? written = numbering.Days.Keys.FirstOrDefault(known => numbering.Days[known] == day);
        return Kind switch
        {
            DayKind.Dates => Date(withYear ? "ddd d MMMM yyyy" : "ddd d MMMM"),
            DayKind.DatesWithoutYear => Date("ddd d MMMM"),
            DayKind.DatesWithoutWeekdays => Date("d MMMM"),
            DayKind.AmbiguousDates when written is not null => $"{written.Number}/{written.Month}/{written.Year}".TrimEnd('/'),
            DayKind.Weekdays when written?.Week is int week && withYear => $"{Date("dddd")} of week {week}",
            DayKind.Weekdays when written?.Number is int number && HasDaysOfTheMonth => $"{Date("ddd")} {number}",
            DayKind.Weekdays => Date("dddd"),
            _ => $"day {day + 1}",
        };
    }

    /// <summary>"the week of Mon 1 June 2026", "week 2" or "the week".</summary>
    public string NameOfWeek(int week) => Kind switch
    {
        DayKind.Dates or DayKind.DatesWithoutYear => $"the week of {NameOfDay(week * Shift.DaysOfAWeek)}",
        DayKind.Weekdays when HasDaysOfTheMonth =>
            $"the week of {NameOfDay(numbering.Days.Values.Where(day => day / Shift.DaysOfAWeek == week).Min())}",
        DayKind.Weekdays when numbering.Days.Keys.First().Week is not null => $"week {week}",
        _ => "the week",
    };

    /// <summary>Why these limits cannot be set, naming an item; null if they can.</summary>
    public string? ObjectionToLimits(int? perDay, int? perWeek, bool noOverlap)
    {
        if (perWeek is not null && ObjectionToWeeks() is { } weeks)
        {
            return $"a limit for each week needs a date in every item's name, and {weeks}";
        }

        if (perDay is not null && ObjectionToDays() is { } days)
        {
            return $"a limit for each day needs a day in every item's name, and {days}";
        }

        bool hasTimes = names.Length == 0 || Array.Exists(names, name => name.Start is not null);
        string? overlaps = !noOverlap || perDay is not null || perWeek is not null ? null
            : Unreadable() ?? (hasTimes ? Undated(name => name.Start is not null && Kind != DayKind.None) : NoTime(names[0]));
        return overlaps is null ? null : $"overlaps are found from the times in the items' names, and {overlaps}";
    }

    /// <summary>Sets the limits, each of which also rules out overlaps. Returns notes on what had to be assumed.</summary>
    /// <exception cref="FormatException">The names do not allow it, for the reason that <see cref="ObjectionToLimits"/> gives.</exception>
    public List<string> AddLimits(InstanceBuilder builder, int? perDay, int? perWeek, bool noOverlap)
    {
        if (perDay is null && perWeek is null && !noOverlap)
        {
            return [];
        }

        if (ObjectionToLimits(perDay, perWeek, noOverlap) is { } objection)
        {
            throw new FormatException(objection);
        }

        // Days come first, because the solver's flow takes the first groups that are disjoint.
        AddGroups(builder, perDay, shift => shift.Day, day => NameOfDay(day));
        AddGroups(builder, perWeek, shift => shift.Week, NameOfWeek);
        foreach ((int item, int other) in OverlapsAmong(Enumerable.Range(0, shifts.Length)))
        {
            bool isImplied = (perDay <= 1 && shifts[item]!.Day == shifts[other]!.Day)
                || (perWeek <= 1 && shifts[item]!.Week == shifts[other]!.Week);
            if (!isImplied)
            {
                builder.AddItemConflict(item, other);
            }
        }

        return [.. Assumptions(timesMatter: !(perDay <= 1))];
    }

    /// <summary>Who holds two items at the same time. Empty where the names do not show it for certain.</summary>
    public List<(int Agent, int Item, int Other)> Overlaps(Allocation allocation) => Kind == DayKind.None || OrderMatters
        ? []
        : [
            .. from agent in Enumerable.Range(0, allocation.Instance.Agents.Count)
               from pair in OverlapsAmong(allocation.Bundle(agent))
               select (agent, pair.Item, pair.Other),
        ];

    /// <summary>Either reading of 01/02/2026 tells the same days apart, but they differ on which day follows which.</summary>
    private bool OrderMatters => Kind == DayKind.AmbiguousDates
        && (numbering.Days.Keys.Any(day => !day.MaySwap) || Array.Exists(shifts, shift => shift?.End > Shift.MinutesOfADay));

    private bool HasDaysOfTheMonth =>
        numbering.Days.All(entry => entry.Key is { Week: null, Number: not null })
        && numbering.Days.Select(entry => entry.Value - entry.Key.Number).Distinct().Count() == 1;

    private static string About(ShiftName name, string fault) => $"'{name.Name}' {fault}. Write it like 2026-06-01 09:00-12:00";

    private static string NoTime(ShiftName name) => About(name, "names no time");

    private string? ObjectionToDays() => Unreadable() ?? Undated(_ => true);

    private string? ObjectionToWeeks() => ObjectionToDays() ?? Kind switch
    {
        DayKind.AmbiguousDates => Ambiguity,
        DayKind.Numbered or DayKind.DatesWithoutWeekdays => About(names[0], "names neither a year nor a weekday"),
        _ => null,
    };

    private string? Unreadable() => Array.Find(names, name => name.Fault is not null) is { } faulty ? About(faulty, faulty.Fault!)
        : numbering.Fault is var (day, why) ? About(Array.Find(names, name => name.Day == day)!, why)
        : OrderMatters ? Ambiguity
        : null;

    private string? Undated(Predicate<ShiftName> needsADay) =>
        Array.Find(names, name => name.Day is null && needsADay(name)) is { } undated ? About(undated, "names no day") : null;

    private IEnumerable<string> Assumptions(bool timesMatter)
    {
        if (Kind == DayKind.None)
        {
            yield return "The items' names have times and no days, so they were all taken to be on one day.";
        }

        if (Kind == DayKind.Weekdays && !HasDaysOfTheMonth && numbering.Days.Keys.First().Week is null)
        {
            yield return "The items' names have weekdays and no dates, so they were all taken to be in one week.";
        }

        if (takenForAfternoon is not null)
        {
            yield return $"Times such as those of '{takenForAfternoon}' were read as daytime. Add am or pm if they are not.";
        }

        if (timesMatter && Array.Find(names, name => name.Start is null) is { } untimed)
        {
            yield return $"Items without a time, such as '{untimed.Name}', were taken to overlap nothing.";
        }

        if (timesMatter && Array.Find(names, name => name is { Start: not null, End: null }) is { } endless)
        {
            yield return $"Items without an end, such as '{endless.Name}', were taken to overlap only what is under way when they start.";
        }
    }

    private void AddGroups(InstanceBuilder builder, int? limit, Func<Shift, int> keyOf, Func<int, string> nameOf)
    {
        if (limit is not int most)
        {
            return;
        }

        foreach (IGrouping<int, int> group in Enumerable.Range(0, shifts.Length).GroupBy(item => keyOf(shifts[item]!)))
        {
            if (group.Count() > most)
            {
                builder.AddGroup(nameOf(group.Key), group, most);
            }
        }
    }

    private IEnumerable<(int Item, int Other)> OverlapsAmong(IEnumerable<int> items)
    {
        int[] timed = [.. items.Where(item => shifts[item]?.Start is not null).OrderBy(item => shifts[item]!.From)];
        for (int first = 0; first < timed.Length; first++)
        {
            long until = shifts[timed[first]]!.Until;
            for (int second = first + 1; second < timed.Length && shifts[timed[second]]!.From < until; second++)
            {
                yield return (timed[first], timed[second]);
            }
        }
    }

    private Shift? ShiftFor(ShiftName name)
    {
        int day = 0;
        bool isPlaced = name.Day is null ? Kind == DayKind.None && name.Start is not null : numbering.Days.TryGetValue(name.Day, out day);
        if (!isPlaced || name.Fault is not null || numbering.Fault is not null)
        {
            return null;
        }

        if (name.Start is not { } start)
        {
            return new(day, null, null, name.Label);
        }

        ShiftHours hours = ShiftHours.Of(start, name.End, has24Hours);
        takenForAfternoon ??= hours.IsAssumed ? name.Name : null;
        int? end = name.LastDay is { } last ? (DaysUntil(last, day) * Shift.MinutesOfADay) + (hours.End % Shift.MinutesOfADay) : null;
        return new(day, hours.Start, end > hours.Start ? end : hours.End, name.Label) { Zone = name.Zone };
    }

    /// <summary>How many days after <paramref name="day"/> a shift ends that names its last day too.</summary>
    private static int DaysUntil(WrittenDay last, int day)
    {
        bool IsLast(int days)
        {
            var date = DateOnly.FromDayNumber(day + days);
            bool IsDate(WrittenDay written) => written.Month == date.Month && written.Number == date.Day;
            return last.Month is null ? last.Weekday == date.DayNumber % Shift.DaysOfAWeek : IsDate(last) || IsDate(last.MonthFirst());
        }

        return Enumerable.Range(0, 365).FirstOrDefault(IsLast);
    }
}

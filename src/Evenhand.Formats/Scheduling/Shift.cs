namespace Evenhand.Formats.Scheduling;

/// <summary>When an item takes place. One that runs over midnight belongs to the day on which it starts.</summary>
/// <param name="Day">Counted from a Monday. Where there are dates it is the <see cref="DateOnly.DayNumber"/>.</param>
/// <param name="Start">Minutes after the midnight that begins the day, if the name has a time.</param>
/// <param name="End">Minutes after the same midnight, if the name says when it ends.</param>
/// <param name="Label">What else the name says, such as "Bar" or "Morning".</param>
internal sealed record Shift(int Day, int? Start, int? End, string Label)
{
    public const int DaysOfAWeek = 7;
    public const int MinutesOfADay = 24 * 60;

    /// <summary>How many minutes its times are ahead of UTC, if the name says.</summary>
    public int? Zone { get; init; }

    /// <summary>Orders the shifts of a day that have no time: Morning comes before Afternoon, and any other label after both.</summary>
    public int DayPart => Label.Split(' ', '-', '(', ')').Select(CalendarWords.DayPartOf).Max() ?? int.MaxValue;

    /// <summary>Weeks run from Monday to Sunday, as in ISO 8601.</summary>
    public int Week => Day / DaysOfAWeek;

    public long From => ((long)Day * MinutesOfADay) + (Start ?? 0) - (Zone ?? 0);

    /// <summary>Without an end, only its first minute is known to be taken.</summary>
    public long Until => End is int end ? ((long)Day * MinutesOfADay) + end - (Zone ?? 0) : From + 1;
}

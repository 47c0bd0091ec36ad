using System.Globalization;
using System.Text.RegularExpressions;

namespace Evenhand.Formats.Scheduling;

/// <summary>One item's name, taken apart into its day, its times and the rest. Each part is blanked out as it is found.</summary>
internal sealed partial class ShiftName
{
    private const RegexOptions Plain = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const int LongestName = 300;

    // Stands where a day was found, so that "22:00 - Sat 6:00" is still seen as a range.
    private const char DayMark = '\uE000';
    private const string Half = @"(\s?[ap]\.?m\b\.?)";
    private const string NotAClock = @"(?![\d:]|\.\d|h\d|h\b|" + Half + ")";
    private const string Alone = @"(?<![\p{L}\d]|\d[:./])";
    private const string Year = @"(?<year>(19|20)\d\d)(?!\d|\s?[-–]\s?\d{4}\b)";
    private const string DayNumber = @"(?<number>[0-3]?\d)(st|nd|rd|th|er)?\b" + NotAClock;
    private const string Word = @"\p{L}{3,10}";
    private const string Clock = @"(noon|midnight|[0-2]\d(00|15|30|45)|\d\d?(:\d\d(:\d\d)?|\.\d\d|h(\d\d)?)?" + Half + "?)";

    // Beside a day, and with no other time, "8h" is eight o'clock. Otherwise it may well be how long the shift lasts.
    private const string BareHour = @"(?<=\uE000[\s,à]*)(?!.*\d:\d\d)[012]?\dh";
    private const string SureClock =
        @"(noon|midnight|\d\d?(:\d\d(:\d\d)?|h\d\d)" + Half + @"?|" + BareHour + @"|\d\d?(\.\d\d)?(" + Half + @"|(?=\s?uhr)))";
    private const string To = @"([-–—−]|to\b|until\b|till\b|bis\b|tot\b|à)";

    private readonly char[] rest;
    private readonly List<(int At, WrittenDay Day)> days = [];
    private bool endsOnAnotherDay;

    public ShiftName(string name)
    {
        Name = name;
        rest = name.Length <= LongestName ? [.. name.Select(Plainly)] : [];
        Fault = name.Length <= LongestName ? null : $"is longer than {LongestName} characters, which is the limit for a dated name";
        FindZone();
        FindDates();
        FindWeekdays();
        FindTimes();
        FindNumbers();
        days.Sort((left, right) => left.At.CompareTo(right.At));
        if (days.Count > (endsOnAnotherDay ? 2 : 1) || (days.Count > 0 && RunOfDays().IsMatch(rest)))
        {
            Fault = "names more than one day";
        }
        else if (Day is { Month: not null, Year: null } && NumberAfterDay().IsMatch(rest))
        {
            // "1 June 26" and "Hall 2 June 5".
            Fault = "has a date that can be read in two ways";
        }
    }

    public string Name { get; }

    public WrittenDay? Day => days.Count > 0 ? days[0].Day : null;

    /// <summary>The second day of "Fri 22:00 - Sat 6:00".</summary>
    public WrittenDay? LastDay => days.Count > 1 ? days[1].Day : null;

    public WrittenClock? Start { get; private set; }

    public WrittenClock? End { get; private set; }

    /// <summary>How many minutes its times are ahead of UTC, if it says.</summary>
    public int? Zone { get; private set; }

    /// <summary>Why the name cannot be one shift, to follow the name in a sentence.</summary>
    public string? Fault { get; private set; }

    public string Label => Filler().Replace(new string(rest).Replace(DayMark, ' '), " ").Trim(" ,;:/|·-–—@".ToCharArray());

    /// <summary>Digits of every script become ASCII, and every kind of space a plain one.</summary>
    private static char Plainly(char letter) => char.IsDigit(letter) ? (char)('0' + (int)char.GetNumericValue(letter))
        : letter is '_' or DayMark || char.IsWhiteSpace(letter) ? ' '
        : letter;

    private static int? NumberIn(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : null;

    private void FindZone()
    {
        if (TimeZone().Match(new string(rest)) is { Success: true } zone)
        {
            int minutes = ((NumberIn(zone, "hours") ?? 0) * 60) + (NumberIn(zone, "minutes") ?? 0);
            Zone = zone.Value.Contains('-') ? -minutes : minutes;
            Blank(zone, ' ');
        }
    }

    /// <summary>The date in the one language whose weekday fits it.</summary>
    private static WrittenDay? LocalDateIn(Match match) =>
        CalendarWords.ShortReadings(match.Groups["weekday"].Value, match.Groups["month"].Value)
            .Select(reading => DateIn(match, reading.Month) with { Weekday = reading.Weekday })
            .Where(day => day.In(day.Year!.Value) is not null).Distinct().ToList() is [var only]
            ? only
            : null;

    private void FindDates()
    {
        TakeDays(LocalDate(), LocalDateIn);
        TakeDays(
            ResavedPollDate(),
            match => CalendarWords.WeekdayOf(match.Groups["weekday"].Value) is null ? null : DateIn(match, NumberIn(match, "month")));
        TakeDays(IsoDate(), match => DateIn(match, NumberIn(match, "month")));
        TakeDays(NumericDate(), match => DateIn(match, NumberIn(match, "month")) with { MaySwap = !match.Value.Contains('.') });
        foreach (Regex form in (Regex[])[PollDate(), DayThenMonth(), MonthThenDay()])
        {
            TakeDays(form, match => CalendarWords.MonthOf(match.Groups["month"].Value) is int month ? DateIn(match, month) : null);
        }
    }

    private static WrittenDay DateIn(Match match, int? month)
    {
        int? year = NumberIn(match, "year");
        return new()
        {
            Year = year < 100 ? year + 2000 : year,
            Month = month,
            Number = NumberIn(match, "number"),
            Weekday = CalendarWords.WeekdayOf(match.Groups["weekday"].Value),
        };
    }

    private void TakeDays(Regex form, Func<Match, WrittenDay?> read)
    {
        string text = new(rest);
        for (Match match = form.Match(text); match.Success;)
        {
            WrittenDay? day = read(match);
            if (day is not null)
            {
                days.Add((match.Index, day));
                Blank(match, DayMark);
            }

            match = form.Match(text, match.Index + (day is null ? 1 : match.Length));
        }
    }

    /// <summary>A weekday belongs to the nearest date, if there is one.</summary>
    private void FindWeekdays()
    {
        int dates = days.Count;
        foreach (Match word in AnyWord().Matches(new string(rest)))
        {
            if (CalendarWords.WeekdayOf(word.Value.TrimEnd('.')) is not int weekday)
            {
                continue;
            }

            Blank(word, DayMark);
            int date = Enumerable.Range(0, dates).Where(index => days[index].Day.Weekday is null)
                .OrderBy(index => Math.Abs(days[index].At - word.Index)).FirstOrDefault(-1);
            if (date >= 0)
            {
                days[date] = (days[date].At, days[date].Day with { Weekday = weekday });
            }
            else
            {
                days.Add((word.Index, new() { Weekday = weekday }));
            }
        }
    }

    private void FindTimes()
    {
        if (days.Count == 0)
        {
            TakeDays(NumberedDay(), match => new() { Number = NumberIn(match, "number") });
        }

        string text = new(rest);
        if (AllDay().Match(text) is { Success: true } allDay)
        {
            Start = End = WrittenClock.Of("midnight");
            Blank(allDay, ' ');
            return;
        }

        // Bare numbers, as in "9-11", are times only beside a day and for want of better: "Rooms 9-11" is a place.
        Match? range = ClockRange().Matches(text).FirstOrDefault(match => LoneClock().IsMatch(match.Value));
        range ??= days.Count > 0 && !LoneClock().IsMatch(text) ? ClockRange().Matches(text).FirstOrDefault(IsTimeOfDay) : null;
        if ((range ?? LoneClock().Match(text)) is not { Success: true } times)
        {
            return;
        }

        Start = WrittenClock.Of(times.Groups["start"].Value);
        End = range is null ? null : WrittenClock.Of(range.Groups["end"].Value);
        endsOnAnotherDay = times.Value.Contains(DayMark);
        Blank(times, ' ');
        if (Start is null || (range is not null && End is null))
        {
            Fault = "has a time that no clock shows";
        }
        else if (LoneClock().Matches(new string(rest)).Any(other => range is null || !other.Value.EndsWith('h')))
        {
            Fault = "names more than one time";
        }
    }

    private bool IsTimeOfDay(Match range) => !CountedThing().IsMatch(rest.AsSpan(0, range.Index))
        && WrittenClock.Of(range.Groups["start"].Value) is not null && WrittenClock.Of(range.Groups["end"].Value) is not null;

    /// <summary>"Week 2 Mon" and "Mon 8". The second number stays in the label, for it may only count Monday's shifts.</summary>
    private void FindNumbers()
    {
        if (days is not [(int at, { Month: null, Weekday: not null } day), ..])
        {
            return;
        }

        Match week = NumberedWeek().Match(new string(rest));
        Blank(week, ' ');
        Match number = NumberAfterDay().Match(new string(rest));
        days[0] = (at, day with { Week = NumberIn(week, "week"), Number = NumberIn(number, "number") });
    }

    private void Blank(Match match, char filler) => rest.AsSpan(match.Index, match.Length).Fill(filler);

    [GeneratedRegex(@"(?<!\d)(?<year>(19|20)[0-9]{2})[-/.](?<month>[0-9]{1,2})[-/.](?<number>[0-9]{1,2})(?!\d)(T(?=\d))?", Plain)]
    private static partial Regex IsoDate();

    [GeneratedRegex(Alone + @"(?<number>\d\d?)(/(?<month>\d\d?)(/(?<year>\d{4}|\d\d))?|-(?<month>\d\d?)-(?<year>\d{4}|\d\d)"
        + @"|\.(?<month>\d\d?)\.(?<year>\d{4}|\d\d)?)(?![\d:/])", Plain)]
    private static partial Regex NumericDate();

    // Rallly's headings: "mar 1 dic 2026".
    [GeneratedRegex(@"^(?<weekday>\p{L}{1,5}\d?)\.?,? (?<number>[0-3]?\d)\.? (?<month>[\p{L}\d]{2,7})\.? " + Year, Plain)]
    private static partial Regex LocalDate();

    // A minus starts a zone only after seconds, since "09:00-12:00" is a range.
    [GeneratedRegex(@"(?<=\d:\d\d)(\.\d+)?(Z| ?(UTC|GMT)([-+](?<hours>[01]?\d)(:?(?<minutes>[0-5]\d))?)?"
        + @"|(\+|(?<=\d[T ]\d\d:\d\d:\d\d(\.\d+)?)-(?<=\dT.*))(?<hours>0\d|1[0-4])(:?(?<minutes>[0-5]\d))?)(?![\p{L}\d:])", Plain)]
    private static partial Regex TimeZone();

    // Doodle's headings, once a spreadsheet has made a date of the month: "2026-06 Tue 2", or "2026-06-01 Tue 2 8:00".
    [GeneratedRegex(@"^(?<year>(19|20)\d\d)-(?<month>\d\d)(-01(?= \S+ \d\d? \d\d?:\d\d))? "
        + @"(?<weekday>\p{L}{2,10})\.?,? " + DayNumber, Plain)]
    private static partial Regex ResavedPollDate();

    // Doodle's headings, joined: "June 2026 Mon 1". In "1 June 2026 9-5" the day has come already.
    [GeneratedRegex(Alone + @"(?<!\b\d\d?\S{0,2} (of |de )?)(?<month>" + Word + @")\.? " + Year
        + @"[\s,/·]+((?<weekday>\p{L}{2,10})\.?,? )?" + DayNumber, Plain)]
    private static partial Regex PollDate();

    [GeneratedRegex(Alone + @"(?<number>[0-3]?\d)(st|nd|rd|th|er|\.)?[ -]?(of |de )?(?<month>"
        + Word + @")\b\.?((,? (de )?|-)" + Year + @"|(?<=-\p{L}+)-(?<year>\d\d)\b)?", Plain)]
    private static partial Regex DayThenMonth();

    [GeneratedRegex(Alone + "(?<month>" + Word + @")\.? " + DayNumber + "(,? " + Year + ")?", Plain)]
    private static partial Regex MonthThenDay();

    [GeneratedRegex(@"(?<!\p{L})" + Word + @"(?!\p{L})\.?", Plain)]
    private static partial Regex AnyWord();

    [GeneratedRegex(@"\bday ?(?<number>[1-9]\d?)\b" + NotAClock, Plain)]
    private static partial Regex NumberedDay();

    [GeneratedRegex(@"\b(week|wk|w|woche|kw|semaine|semana)\.? ?(?<week>\d\d?)\b", Plain)]
    private static partial Regex NumberedWeek();

    [GeneratedRegex(@"\uE000,? " + DayNumber, Plain)]
    private static partial Regex NumberAfterDay();

    [GeneratedRegex(@"\ball[ -]day\b", Plain)]
    private static partial Regex AllDay();

    [GeneratedRegex(Alone + "(?<start>" + Clock + @")( ?uhr)?\s*" + To
        + @"[\s,\uE000]*(?<end>" + Clock + @")( ?uhr)?(?![\p{L}\d])", Plain)]
    private static partial Regex ClockRange();

    [GeneratedRegex(Alone + "(?<start>" + SureClock + @")( ?uhr)?(?![\p{L}\d])", Plain)]
    private static partial Regex LoneClock();

    [GeneratedRegex(@"\b(room|table|age|year|grade|week|class|bed|floor|gate|court|lane|no)s?\.? ?$", Plain)]
    private static partial Regex CountedThing();

    // What is left of "June 1-3" and of "1-3 June".
    [GeneratedRegex(@"\uE000[-–]\d\d?\b|\b\d\d?[-–]\uE000", Plain)]
    private static partial Regex RunOfDays();

    [GeneratedRegex(@"(\s|\(\s*\)|\b(at|from|on)\s\s)+", Plain)]
    private static partial Regex Filler();
}

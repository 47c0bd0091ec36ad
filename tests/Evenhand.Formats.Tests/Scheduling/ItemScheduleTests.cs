using System.Globalization;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Scheduling;

namespace Evenhand.Formats.Tests.Scheduling;

public class ItemScheduleTests
{
    [Theory]
    [InlineData("June 2026 Mon 1 8:00 – 11:00", "2026-06-01 08:00", 180, "")]
    [InlineData("2026-06 Tue 2 8:00 – 11:00", "2026-06-02 08:00", 180, "")]
    [InlineData("2026-06-01 Mon 8 9:00 – 11:00", "2026-06-08 09:00", 120, "")]
    [InlineData("2026-06-01 Mon 8-11", "2026-06-01 08:00", 180, "")]
    [InlineData("May 2019 Mon 20 11:00 AM – 12:00 PM", "2019-05-20 11:00", 60, "")]
    [InlineData("Mon 4 May 2026 9:00 AM - 10:00 AM", "2026-05-04 09:00", 60, "")]
    [InlineData("2019-02-24 Spät", "2019-02-24 00:00", null, "Spät")]
    [InlineData("2026-06-01T09:30", "2026-06-01 09:30", null, "")]
    [InlineData("Bar, Monday, June 1st, 2026, 10pm-2am", "2026-06-01 22:00", 240, "Bar")]
    [InlineData("2026-06-01 22:00-06:00", "2026-06-01 22:00", 480, "")]
    [InlineData("2026-06-01 22:00 - 2026-06-03 06:00", "2026-06-01 22:00", 1920, "")]
    [InlineData("1 June 2026 9-5 Desk", "2026-06-01 09:00", 480, "Desk")]
    [InlineData("1 June 2026 11-1pm", "2026-06-01 11:00", 120, "")]
    [InlineData("1 June 2026 10-2am", "2026-06-01 22:00", 240, "")]
    [InlineData("1 June 2026 12am to noon", "2026-06-01 00:00", 720, "")]
    [InlineData("1 June 2026 2000-2230", "2026-06-01 20:00", 150, "")]
    [InlineData("1 June 2026 rooms 9-11", "2026-06-01 00:00", null, "rooms 9-11")]
    [InlineData("1-Jun-26 18:00–24:00", "2026-06-01 18:00", 360, "")]
    [InlineData("Montag, 1.6.2026 9.30-12 Uhr", "2026-06-01 09:30", 150, "")]
    [InlineData("lundi 1er juin 2026 9h-12h30", "2026-06-01 09:00", 210, "")]
    [InlineData("13/6/2026 9:00", "2026-06-13 09:00", null, "")]
    [InlineData("6/13/26 9:00 PM", "2026-06-13 21:00", null, "")]
    [InlineData("Mon 5/4/26 11:00 AM", "2026-05-04 11:00", null, "")]
    [InlineData("２０２６-０６-０１ ９:００", "2026-06-01 09:00", null, "")]
    [InlineData("2026-06-01 8h", "2026-06-01 08:00", null, "")]
    [InlineData("2026-06-01 Night 8h", "2026-06-01 00:00", null, "Night 8h")]
    [InlineData("2026-06-01 8h 9:00-17:00", "2026-06-01 09:00", 480, "8h")]
    [InlineData("2026-06-07T09:00:00Z", "2026-06-07 09:00", null, "")]
    [InlineData("2026-06-07T03:00:00.000Z", "2026-06-07 03:00", null, "")]
    [InlineData("2026-06-08T09:00:00-05:00", "2026-06-08 14:00", null, "")]
    [InlineData("2026-06-08T01:00+05:30", "2026-06-07 19:30", null, "")]
    [InlineData("2026-06-08 09:00-12:00 UTC+2", "2026-06-08 07:00", 180, "")]
    [InlineData("2026-06-08T09:00-12:00", "2026-06-08 09:00", 180, "")]
    [InlineData("2026-06-08 09:00:00-12:00", "2026-06-08 09:00", 180, "")]
    [InlineData("mar 1 dic 2026 9:00 - 10:00", "2026-12-01 09:00", 60, "")]
    [InlineData("mar 3 mar 2026 9:00 - 10:00", "2026-03-03 09:00", 60, "")]
    [InlineData("Di. 6 Okt. 2026 9:00 - 10:00", "2026-10-06 09:00", 60, "")]
    [InlineData("pon. 5 lis. 2026", "2026-10-05 00:00", null, "")]
    [InlineData("pon 2 lis 2026", "2026-11-02 00:00", null, "")]
    [InlineData("пн 1 июня 2026 9:00", "2026-06-01 09:00", null, "")]
    [InlineData("周一 1 6月 2026 9:00", "2026-06-01 09:00", null, "")]
    public void ReadsAName(string name, string start, int? minutes, string label)
    {
        var schedule = ItemSchedule.Of([name]);

        Assert.Null(schedule.ObjectionToDates);
        Shift shift = schedule.ShiftOf(0)!;
        Assert.Equal(DateTime.Parse(start, CultureInfo.InvariantCulture), DateTime.MinValue.AddMinutes(shift.From));
        Assert.Equal((minutes, label), (shift.End - shift.Start, shift.Label));
    }

    [Fact]
    public void ThePartsOfADayHaveTheirOrder()
    {
        var schedule = ItemSchedule.Of(["Mon Bar", "Mon Night", "Mon Afternoon", "Mon Morning"]);

        Assert.Equal([3, 2, 1, 0], Enumerable.Range(0, 4).OrderBy(item => schedule.ShiftOf(item)!.DayPart));
    }

    [Fact]
    public void TheLimitOnADatedNameIsStated()
    {
        Assert.Null(ItemSchedule.Of(["2026-06-01 ".PadRight(300, 'x')]).ObjectionToDates);
        Assert.Contains("longer than 300 characters", ItemSchedule.Of(["2026-06-01 ".PadRight(301, 'x')]).ObjectionToDates);
    }

    [Theory]
    [InlineData("01/02/2026|03/02/2026", "'01/02/2026' could have the day or the month first")]
    [InlineData("2026-06-01|Washing up", "'Washing up' names no day")]
    [InlineData("2026-06-01|Tuesday", "'Tuesday' has no date")]
    [InlineData("Tue 1 June 2026", "weekday that does not fit")]
    [InlineData("2026-02-30", "does not exist")]
    [InlineData("13/01/2026|01/14/2026", "does not exist")]
    [InlineData("Mon-Fri 9:00-17:00", "more than one day")]
    [InlineData("Mon/Wed 10:00-11:30", "more than one day")]
    [InlineData("June 1-3", "more than one day")]
    [InlineData("1-3 June 2026", "more than one day")]
    [InlineData("Mon 9:00-10:00 and 14:00-15:00", "more than one time")]
    [InlineData("Mon 25:00-26:00", "no clock shows")]
    [InlineData("Mon 1 June 26", "two ways")]
    [InlineData("1 June|2 June", "neither a year nor a weekday")]
    [InlineData("Tue 30|Wed 1", "'Tue 30' names no month")]
    public void RefusesALimitThatTheNamesCannotCarry(string names, string expected)
    {
        string[] items = names.Split('|');

        var schedule = ItemSchedule.Of(items);

        FormatException refusal = Assert.Throws<FormatException>(() => schedule.AddLimits(new(["Ann"], items), null, 1, false));

        Assert.Contains(expected, refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("01/02/2026 9:00|01/02/2026 14:00|03/02/2026 9:00", 1, null, "0 1")]
    [InlineData("01/02/2026|02/02/2026|08/02/2026|13/02/2026", null, 1, "1 2")]
    [InlineData("Fri morning|Sat morning|Fri evening", 1, null, "0 2")]
    [InlineData("Mon 1|Mon 2|Tue 1|Tue 2", 1, null, "0 1|2 3")]
    [InlineData("Sat 6|Sun 7|Mon 8|Sat 13", null, 1, "0 1|2 3")]
    [InlineData("Week 1 Mon|Week 1 Tue|Week 2 Mon|Week 2 Sun", 1, 1, "0 1|2 3")]
    [InlineData("Day 1 9:00|Day 2 9:00|Day 1 14:00", 1, null, "0 2")]
    [InlineData("Sun 27 Dec|Thu 31 Dec|Sun 3 Jan|Mon 4 Jan", null, 1, "1 2")]
    [InlineData("2026-12-31 a|2026-12-31 b|2027-01-03|2027-01-04", 1, 2, "0 1|0 1 2")]
    public void GroupsDaysAndThenWeeks(string names, int? perDay, int? perWeek, string expected)
    {
        string[] items = names.Split('|');
        var builder = new InstanceBuilder(["Ann"], items);

        ItemSchedule.Of(items).AddLimits(builder, perDay, perWeek, noOverlap: false);

        Assert.Equal(expected.Split('|'), builder.Build().Constraints.Groups.Select(group => string.Join(' ', group.Items)));
    }

    [Theory]
    [InlineData("Mon 9:00-11:00|Mon 11:00-1:00|Mon 12:30-2:00", "read as daytime")]
    [InlineData("Mon 09:00-11:00|Tue 09:00-11:00", "in one week")]
    [InlineData("09:00-11:00|10:00-12:00", "on one day")]
    [InlineData("2026-06-01 09:00|2026-06-01 09:30", "without an end")]
    [InlineData("2026-06-01 09:00-10:00|Thesis", "such as 'Thesis'")]
    public void SaysWhatItAssumed(string names, string expected)
    {
        string[] items = names.Split('|');

        List<string> notes = ItemSchedule.Of(items).AddLimits(new(["Ann"], items), null, null, noOverlap: true);

        Assert.Contains(notes, note => note.Contains(expected, StringComparison.Ordinal));
    }

    [Fact]
    public void RefusesToRuleOutOverlapsWithoutTimes()
    {
        string? objection = ItemSchedule.Of(["desk", "lamp"]).ObjectionToLimits(null, null, noOverlap: true);

        Assert.Contains("'desk' names no time", objection, StringComparison.Ordinal);
    }

    [Fact]
    public void LimitsAllowJustTheBundlesThatTheCalendarDoes()
    {
        var random = new Random(18);
        for (int round = 0; round < 300; round++)
        {
            (DateTime From, DateTime Until)[] times = [.. Enumerable.Range(0, 6)
                .Select(_ => new DateTime(2026, 12, 26).AddHours(random.Next(round % 2 == 0 ? 80 : 240)))
                .Select(from => (from, from.AddHours(random.Next(1, 20))))];
            string[] forms = round % 3 == 0 ? ["ddd d MMM yyyy h:mm tt", "h:mm tt"] : ["yyyy-MM-dd HH:mm", "HH:mm"];
            string Text(DateTime time, int form) => time.ToString(forms[form], CultureInfo.InvariantCulture);
            string[] items = [.. times.Select((time, item) => $"{(char)('A' + item)}: {Text(time.From, 0)} - {Text(time.Until, 1)}")];
            int? perDay = random.Next(3) is > 0 and int day ? day : null;
            int? perWeek = random.Next(4) is > 0 and int week ? week : null;
            InstanceBuilder builder = new InstanceBuilder(["Ann"], items).SetHandout(Handout.Partial);
            var schedule = ItemSchedule.Of(items);
            schedule.AddLimits(builder, perDay, perWeek, noOverlap: true);

            int[] held = [.. Enumerable.Range(0, items.Length).Where(_ => random.Next(5) < 2)];
            int overlaps = held.Sum(one => held.Count(other =>
                one < other && times[one].From < times[other].Until && times[other].From < times[one].Until));
            bool isAllowed = overlaps == 0
                && !held.CountBy(item => times[item].From.Date).Any(count => count.Value > perDay)
                && !held.CountBy(item => ISOWeek.GetWeekOfYear(times[item].From)).Any(count => count.Value > perWeek);
            Check check = Writing.Written.CheckOf(builder.Build(), held);

            Assert.Equal(isAllowed, check.Violations.Count == 0);
            Assert.Equal(overlaps, schedule.Overlaps(check.Audit.Allocation).Count);
        }
    }

    [Fact]
    public void OneADayNeedsNoConflictsWithinADay()
    {
        string[] items = ["2026-06-01 09:00-12:00", "2026-06-01 11:00-14:00"];
        var builder = new InstanceBuilder(["Ann"], items);

        ItemSchedule.Of(items).AddLimits(builder, perDay: 1, perWeek: null, noOverlap: true);

        Assert.Equal(ViolationKind.GroupLimit, Assert.Single(Writing.Written.CheckOf(builder.Build(), [0, 1]).Violations).Kind);
    }
}

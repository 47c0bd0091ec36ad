using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Evenhand.Common;
using Evenhand.Formats.Reading;
using Evenhand.Formats.Reading.Text;
using Evenhand.Formats.Scheduling;

namespace Evenhand.Formats.Writing.Exports;

/// <summary>A rota as an iCalendar file (RFC 5545): an event for each shift, or for each of one person's.</summary>
internal sealed class CalendarExport(Instance instance, WriteOptions options, DateTime now) : IExport
{
    private const int LongestLineInBytes = 75;
    private static readonly DateTime FirstRevision = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly ItemSchedule schedule = ItemSchedule.Of(instance.Items);
    private readonly IReadOnlyList<(string Agent, string Item)> gone = options.Previous?.Gone ?? [];

    public string? Objection => options.Person is not null && Person is null
        ? $"there is nobody called {Phrase.Quote(options.Person)} to make a calendar for"
        : schedule.ObjectionToDates is { } fault ? Phrase.OneLine($"a calendar needs a full date in every item's name, and {fault}")
        : null;

    /// <summary>Whose calendar it is. She may have left since the previous division.</summary>
    private string? Person => field ??=
        options.Person is { } name ? Find([.. instance.Agents.Union(gone.Select(pair => pair.Agent))], name) : null;

    public void Write(Allocation allocation, Stream output)
    {
        using StreamWriter writer = TextOutput.Writer(output);
        List<string> lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Evenhand//Rota//EN"];
        lines.AddRange(options.Claims?.Seed is { } seed ? [$"X-EVENHAND-SEED:{Escaped(seed)}"] : []);
        int agent = Person is null ? -1 : instance.IndexOfAgent(Person);
        IEnumerable<int> items = Person is null ? Enumerable.Range(0, instance.Items.Count) : agent < 0 ? [] : allocation.Bundle(agent);
        foreach (int item in items)
        {
            string[] others = [.. allocation.Holders(item).Where(holder => holder != agent).Select(holder => instance.Agents[holder])];
            lines.AddRange(Event(instance.Items[item], schedule.ShiftOf(item)!, English.List(others, others.Length), "CONFIRMED"));
        }

        lines.AddRange(Cancellations(agent, items));
        lines.Add("END:VCALENDAR");
        lines.ForEach(line => WriteFolded(writer, line));
    }

    /// <summary>The exact name, or else the only one that differs from it just in case; null if there is none.</summary>
    private static string? Find(string[] names, string name) =>
        Array.FindAll(names, known => CellText.NameKey(known) == CellText.NameKey(name)) is [var only]
            ? only
            : Array.Find(names, known => known == name);

    private static string Escaped(string text) => new StringBuilder(Phrase.OneLine(text))
        .Replace("\\", "\\\\").Replace(";", "\\;").Replace(",", "\\,").ToString();

    private static string Format(DateTime time, string format) => time.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>Where the name gives no time zone, these are floating times: 9:00 wherever the calendar is.</summary>
    private static IEnumerable<string> Times(Shift shift)
    {
        var midnight = DateOnly.FromDayNumber(shift.Day).ToDateTime(TimeOnly.MinValue);
        if (shift.Start is not int start || shift is { Start: 0, End: Shift.MinutesOfADay })
        {
            return [$"DTSTART;VALUE=DATE:{Format(midnight, "yyyyMMdd")}", $"DTEND;VALUE=DATE:{Format(midnight.AddDays(1), "yyyyMMdd")}"];
        }

        string At(int minutes) =>
            Format(midnight.AddMinutes(minutes - (shift.Zone ?? 0)), "yyyyMMdd'T'HHmmss") + (shift.Zone is null ? "" : "Z");
        return shift.End is int end ? [$"DTSTART:{At(start)}", $"DTEND:{At(end)}"] : [$"DTSTART:{At(start)}"];
    }

    private static void WriteFolded(StreamWriter writer, string line)
    {
        int bytes = 0;
        foreach (Rune rune in line.EnumerateRunes())
        {
            if (bytes + rune.Utf8SequenceLength > LongestLineInBytes)
            {
                writer.Write("\r\n ");
                bytes = 1;
            }

            writer.Write(rune.ToString());
            bytes += rune.Utf8SequenceLength;
        }

        writer.Write("\r\n");
    }

    /// <summary>Importing never deletes, so a shift that has passed to others, or is no longer there, must be called off.</summary>
    private IEnumerable<string> Cancellations(int agent, IEnumerable<int> kept)
    {
        IEnumerable<int> held = agent < 0 ? [] : options.Previous?.Allocation.Bundle(agent) ?? [];
        string[] lost =
        [
            .. held.Select(item => instance.Items[item])
                .Concat(gone.Where(pair => Person is null || pair.Agent == Person).Select(pair => pair.Item))
                .Except(kept.Select(item => instance.Items[item])),
        ];

        // Today's names settle how a date such as 01/02 is read. A name without a date was never in a calendar.
        List<string> names = [.. instance.Items.Union(lost)];
        ItemSchedule wider = ItemSchedule.Of(names) is { ObjectionToDates: null } all ? all : schedule;
        return lost.Where(name => wider != schedule || instance.IndexOfItem(name) >= 0)
            .SelectMany(name => Event(name, wider.ShiftOf(names.IndexOf(name))!, "", "CANCELLED"));
    }

    private IEnumerable<string> Event(string name, Shift shift, string people, string status)
    {
        string what = shift.Label.Length > 0 ? shift.Label : "Shift";
        string summary = Person is null ? $"{what}: {(people.Length > 0 ? people : "nobody")}"
            : people.Length > 0 ? $"{what} with {people}"
            : what;

        // The same shift keeps its UID whoever holds it, and each later file outranks the earlier ones.
        string identity = $"{name}\n{Person}";
        return
        [
            "BEGIN:VEVENT",
            $"UID:{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity)), 0, 16)}@evenhand",
            $"DTSTAMP:{Format(now, "yyyyMMdd'T'HHmmss'Z'")}",
            $"SEQUENCE:{Wording.Digits(Math.Max(0, (long)(now - FirstRevision).TotalSeconds))}",
            .. Times(shift),
            $"SUMMARY:{Escaped(summary)}",
            $"DESCRIPTION:{Escaped(options.Title is { } title ? $"{title}: {name}" : name)}",
            $"STATUS:{status}",
            "END:VEVENT",
        ];
    }
}

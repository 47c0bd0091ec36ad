using System.Globalization;
using System.Net;
using System.Text.Json;
using Evenhand.Common;
using Evenhand.Formats;
using Evenhand.Formats.Scheduling;
using Evenhand.Formats.Writing;
using Evenhand.Page.Requests;
using Evenhand.Page.Views;

namespace Evenhand.Page.Operations;

/// <summary>The operations that open a file or write one.</summary>
internal static class FileOperations
{
    // The draft has no place for these, and would drop them without a word.
    private const ConstraintKinds BeyondThePage = ConstraintKinds.Limits | ConstraintKinds.Wishes | ConstraintKinds.HeadStarts;

    private static readonly string[] Formats = ["html", "xlsx", "csv", .. ExportNames.All];

    public static void Read(PageCall call)
    {
        (string name, ReadOptions options) = ReadChoices.Of(call.Parameters);
        if (options.ValueColumn is null && StartsAsAResult(call.Content.Span))
        {
            call.Answer(new { IsResult = true, MayBeValues = true });
            return;
        }

        try
        {
            ReadResult read = new Body(call.Content, call.Limits).AsFile(name, options);
            if ((read.Instance.Constraints.Kinds & BeyondThePage) is not 0 and var lost)
            {
                throw Refusal.Bad(
                    $"The page cannot hold {English.List(ConstraintNames.Of(lost))}. Divide this file with the evenhand command.");
            }

            IReadOnlyList<string> items = read.Instance.Items;
            JsonElement reading = Responses.Nested(json => ReadingWriter.WriteJson(read, json, alwaysMatrix: true));
            call.Answer(new
            {
                Reading = reading,
                Ranks = RankWorth.Of(read),
                Repeats = items.Select((_, item) => read.Facts.RepeatOf(item)).ToArray(),
                AreShifts = items.Count > 1 && new ShiftName(items[0]).Day is not null && ItemSchedule.Of(items).HasWeeks,
            });
        }
        catch (InputException error) when (IsAboutAResult(error.Fault))
        {
            call.Answer(new { IsResult = true, MayBeValues = false });
        }
    }

    /// <summary>The pairs of a result that was downloaded earlier, for the page to divide again from.</summary>
    public static void ReadPairs(PageCall call)
    {
        string name = new Query(call.Parameters, "name").Text("name") ?? "the file";
        var body = new PageBody(call);
        using var file = new MemoryStream(body.File);
        PreviousDivision earlier = AllocationReader.ReadPrevious(file, name, body.Reading, new() { MaxValues = call.Limits.Cells });
        IEnumerable<(string Agent, string Item)> held = body.Instance.Agents
            .SelectMany(person => earlier.Allocation.ItemsOf(person).Select(item => (person, item)));
        call.Answer(held.Concat(earlier.Gone).Select(pair => new PageBody.Pair(pair.Agent, pair.Item)).ToArray());
    }

    /// <summary>Every download is made from the allocation on screen, so no search is repeated and nothing is kept.</summary>
    public static void Write(PageCall call)
    {
        var query = new Query(call.Parameters, "format", "by_item", "title", "date", "person");
        string format = query.Choice("format", Formats) ?? "csv";
        var body = new PageBody(call);
        Check check = PageOperations.CheckOf(body, call);
        WriteOptions layout = body.Layout with
        {
            ByItem = query.Flag("by_item") == true,
            Title = query.Text("title"),
            Date = DateOnly.TryParse(query.Text("date"), CultureInfo.InvariantCulture, out DateOnly date) ? date : null,
            Person = query.Text("person"),
        };
        try
        {
            call.Answer(new { Content = Responses.Written(file => Write(check, file, format, layout)) });
        }
        catch (NotSupportedException objection)
        {
            throw new Refusal((int)HttpStatusCode.UnprocessableContent, objection.Message);
        }
    }

    private static void Write(Check check, Stream file, string format, WriteOptions layout)
    {
        if (ExportNames.Find(format) is { } export)
        {
            ExportWriter.Write(check, file, export, layout);
        }
        else if (format == "csv")
        {
            ResultWriter.WriteAllocationCsv(check, file, layout);
        }
        else
        {
            ResultWriter.Write(check, file, Enum.Parse<OutputFormat>(format, ignoreCase: true), layout);
        }
    }

    /// <summary>A result in CSV is also a good list of values, so only the user can tell.</summary>
    private static bool StartsAsAResult(ReadOnlySpan<byte> content) =>
        content.StartsWith("agent,item,value"u8) || content.StartsWith("\uFEFFagent,item,value"u8);

    private static bool IsAboutAResult(ReadMessage fault) => fault.Kind is "result-not-instance" or "workbook-is-result";
}

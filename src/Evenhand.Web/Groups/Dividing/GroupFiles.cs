using Evenhand.Formats;
using Evenhand.Formats.Writing;
using Evenhand.Formats.Writing.Exports;
using Evenhand.Web.Groups.Model;

namespace Evenhand.Web.Groups.Dividing;

/// <summary>A result as a file. It is made from what every member sees, so it cannot hold anyone's values.</summary>
internal static class GroupFiles
{
    public const string Csv = "csv";

    public static string[] FormatsFor(GroupResult result)
    {
        Instance names = NamesIn(result);
        return [Csv, .. ExportNames.All.Where(name => ExportWriter.RefusalOf(names, ExportNames.Find(name)!.Value) is null)];
    }

    /// <summary>Writes one of the result's <see cref="GroupResult.Files"/>. A calendar is the person's own, if one is named.</summary>
    public static void Write(GroupResult result, string format, string title, string? person, Stream output)
    {
        if (ExportNames.Find(format) is not { } export)
        {
            WriteCsv(result, output);
            return;
        }

        Instance names = NamesIn(result);
        IEnumerable<string> Lost(string agent) =>
            (result.Changes ?? []).Where(change => change.Person == agent && !change.Added).Select(change => change.Item);
        var options = new WriteOptions
        {
            Title = title,
            Claims = new(null, null, Seed: result.Seed),
            Person = person is not null && result.Allocation.ContainsKey(person) ? person : null,
            Previous = new(AllocationOf(names, Lost), []),
        };
        IExport file = export == ExportFormat.Ics
            ? new CalendarExport(names, options, DateTime.UtcNow)
            : new ReviewExport(names, export, facts: null);
        file.Write(AllocationOf(names, agent => result.Allocation[agent]), output);
    }

    /// <summary>The result's pairs whose person and item are in the instance, and those of whom one is gone.</summary>
    public static PreviousDivision AsPrevious(GroupResult result, Instance instance) => new(
        AllocationOf(instance, agent => result.Allocation.GetValueOrDefault(agent, [])),
        [.. result.Allocation.SelectMany(share => share.Value.Select(item => (Agent: share.Key, Item: item)))
            .Where(pair => instance.IndexOfAgent(pair.Agent) < 0 || instance.IndexOfItem(pair.Item) < 0)]);

    private static Instance NamesIn(GroupResult result) => new InstanceBuilder(result.Allocation.Keys, result.Unallocated.Keys).Build();

    private static Allocation AllocationOf(Instance instance, Func<string, IEnumerable<string>> itemsOf) =>
        Allocation.Create(instance, instance.Agents.Select(agent => itemsOf(agent).Select(instance.IndexOfItem).Where(item => item >= 0)));

    /// <summary>The command's CSV without its column of values.</summary>
    private static void WriteCsv(GroupResult result, Stream output)
    {
        using StreamWriter writer = TextOutput.Writer(output);
        Queue<string> seedColumn = new(["seed", result.Seed ?? ""]);
        void WriteRow(string agent, string item, string money)
        {
            string seed = seedColumn.TryDequeue(out string? cell) ? cell : "";
            string?[] cells =
                [CsvText.Field(agent), CsvText.Field(item), result.Money is null ? null : money, result.Seed is null ? null : seed];
            writer.WriteLine(string.Join(',', cells.OfType<string>()));
        }

        WriteRow("agent", "item", "money");
        foreach ((string agent, string[] items) in result.Allocation)
        {
            foreach ((int place, string item) in items.DefaultIfEmpty("").Index())
            {
                WriteRow(agent, item, place == 0 && result.Money is { } money ? Wording.Decimal(Rational.Parse(money[agent])) : "");
            }
        }

        foreach ((string item, _) in result.Unallocated.Where(left => left.Value > 0))
        {
            WriteRow("", item, "");
        }
    }
}

using System.CommandLine;
using System.Text;
using Evenhand.Formats;
using Evenhand.Research;

namespace Evenhand.Cli;

/// <summary>The options with which <c>worst-case</c> and <c>merge</c> write their result.</summary>
internal sealed class WorstCaseOutput(Command command)
{
    private readonly OutputFlags output = new(command, "table", "json", "csv", "svg", "html");
    private readonly Option<string> witness = command.AddValue("--witness", "FILE", "Also write the worst instance to this .json or .csv file, for 'evenhand divide'.");

    public static string? PathOf(ParseResult parsed) => parsed.GetValue<string>("--output") is { } path and not "-" ? path : null;

    /// <summary>Refuses what could not be written, before the work, and returns the means to write the result.</summary>
    public Action<WorstCaseState> Prepare(ParseResult parsed, Terminal terminal, bool isShard, string[] inputs)
    {
        Destination destination = output.Prepare(parsed, terminal, inputs);
        if (isShard && destination.Form != "json" && (destination.IsFile || parsed.GetValue<string>("--format") is not null))
        {
            throw new UsageException("a shard is written as JSON, which is what 'evenhand merge' reads");
        }

        Destination? witnessDestination = PrepareWitness(parsed, terminal, inputs);
        return state =>
        {
            var report = new WorstCaseReport(state);
            destination.Write(stream => Write(report, isShard ? "json" : destination.Form, stream));
            if (witnessDestination is not null && report.Worst is { } worst)
            {
                Action<Instance, Stream> write = witnessDestination.Form == "csv" ? InstanceWriter.WriteCsv : InstanceWriter.WriteJson;
                witnessDestination.Write(stream => write(worst.Instance, stream));
            }
        };
    }

    private static void Write(WorstCaseReport report, string form, Stream stream)
    {
        if (form == "json")
        {
            ReportJson.Write(report, stream);
            return;
        }

        stream.Write(Encoding.UTF8.GetBytes(form switch
        {
            "csv" => ReportTable.ToCsv(report),
            "svg" => ReportPlot.ToSvg(report),
            "html" => ReportPage.ToHtml(report),
            _ => ReportTable.ToText(report),
        }));
    }

    private Destination? PrepareWitness(ParseResult parsed, Terminal terminal, string[] inputs)
    {
        if (parsed.GetValue(witness) is not { } path)
        {
            return null;
        }

        string form = Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
        return form is not ("json" or "csv") ? throw Flags.BadValue(witness, "a file whose name ends in .json or .csv", path)
            : inputs.Append(PathOf(parsed)).Any(other => other is { Length: > 0 } && Path.GetFullPath(other) == Path.GetFullPath(path))
                ? throw new UsageException($"{path}: --witness needs a file of its own")
            : new(terminal, OutputFile.Prepare(path, inputs), form);
    }
}

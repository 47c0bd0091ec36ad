using System.Xml;
using Evenhand.Formats.Writing.Json;

namespace Evenhand.Formats.Writing.Exports;

/// <summary>Who reviews which paper, in the file of a conference system. docs/exports.md has the source of each format.</summary>
internal sealed class ReviewExport(Instance instance, ExportFormat format, InputFacts? facts) : IExport
{
    private readonly ReviewKeys keys = new(instance, format, facts);

    public string? Objection => keys.Objection;

    public void Write(Allocation allocation, Stream output)
    {
        IEnumerable<(int Paper, IReadOnlyList<int> Reviewers)> panels = Enumerable.Range(0, keys.Papers.Length)
            .Select(paper => (Paper: paper, Reviewers: keys.PapersAreAgents ? allocation.Bundle(paper) : allocation.Holders(paper)))
            .Where(panel => panel.Reviewers.Count > 0);
        switch (format)
        {
            case ExportFormat.Cmt:
                WriteCmt(panels, output);
                break;
            case ExportFormat.OpenReview:
                WriteOpenReview(panels, output);
                break;
            default:
                WriteCsv(panels, output);
                break;
        }
    }

    private void WriteCsv(IEnumerable<(int Paper, IReadOnlyList<int> Reviewers)> panels, Stream output)
    {
        using StreamWriter writer = TextOutput.Writer(output);

        // EasyChair's files without headings know reviewers only by their IDs, and so does the upload that goes with them.
        bool onlyIds = format == ExportFormat.EasyChair && keys.Reviewers.SequenceEqual(keys.ReviewerNames);
        writer.Write(onlyIds ? "" : format == ExportFormat.HotCrp ? "paper,action,email\n" : "member #,member name,submission #\n");
        foreach ((int paper, IReadOnlyList<int> reviewers) in panels)
        {
            foreach (int reviewer in reviewers)
            {
                string key = CsvText.Field(keys.Reviewers[reviewer]!);
                writer.WriteLine(format == ExportFormat.HotCrp ? $"{keys.Papers[paper]},primary,{key}"
                    : onlyIds ? $"{key},{keys.Papers[paper]}"
                    : $"{key},{CsvText.Field(keys.ReviewerNames[reviewer])},{keys.Papers[paper]}");
            }
        }
    }

    private void WriteCmt(IEnumerable<(int Paper, IReadOnlyList<int> Reviewers)> panels, Stream output)
    {
        using StreamWriter writer = TextOutput.Writer(output);
        using (var xml = XmlWriter.Create(writer, new() { Indent = true, NewLineChars = "\n" }))
        {
            xml.WriteStartElement("assignments");
            foreach ((int paper, IReadOnlyList<int> reviewers) in panels)
            {
                xml.WriteStartElement("submission");
                xml.WriteAttributeString("submissionId", keys.Papers[paper]);
                foreach (int reviewer in reviewers)
                {
                    xml.WriteStartElement("user");
                    xml.WriteAttributeString("email", keys.Reviewers[reviewer]);
                    xml.WriteEndElement();
                }

                xml.WriteEndElement();
            }

            xml.WriteEndElement();
        }

        writer.WriteLine();
    }

    private void WriteOpenReview(IEnumerable<(int Paper, IReadOnlyList<int> Reviewers)> panels, Stream output) =>
        JsonOutput.Document(output, json =>
        {
            json.WriteStartObject();
            foreach ((int paper, IReadOnlyList<int> reviewers) in panels)
            {
                json.WriteObjects(keys.Papers[paper]!, reviewers, reviewer =>
                {
                    Rational score = keys.PapersAreAgents ? instance.Value(paper, reviewer) : instance.Value(reviewer, paper);
                    json.WriteNumber("aggregate_score", score.ToDouble());
                    json.WriteString("user", keys.Reviewers[reviewer]);
                });
            }

            json.WriteEndObject();
        });
}

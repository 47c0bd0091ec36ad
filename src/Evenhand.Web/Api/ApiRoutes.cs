using Evenhand.Formats;
using Evenhand.Formats.Reading;
using Evenhand.Formats.Writing;
using Evenhand.Page.Requests;
using Evenhand.Web.Guards;
using Evenhand.Web.Http;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Evenhand.Web.Api;

/// <summary>The public API, which openapi.json describes. Its routes, parameters and fields are kept for good.</summary>
internal sealed class ApiRoutes(WorkGate gate, Limits limits)
{
    private const string JsonForm = "json";

    private delegate void Work(Body body, ReadOptions reading, DivideOptions search, Stream output, WriteOptions layout);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/api/rules", RulesAsync);
        routes.MapPost("/api/divide", gate.Around(DivideAsync));
        routes.MapPost("/api/check", gate.Around(CheckAsync));
        routes.MapPost("/api/why", gate.Around(WhyAsync));
        routes.MapPost("/api/compare", gate.Around(CompareAsync));
        routes.MapPost("/api/tradeoff", gate.Around(TradeoffAsync));
        routes.MapPost("/api/inspect", gate.Around(InspectAsync));
    }

    private static Task RulesAsync(HttpContext context)
    {
        Query.RefuseOthers(context.Request.Parameters());
        return context.Response.SendAsync(Responses.Written(json => ResultWriter.Write(Rule.All, json, OutputFormat.Json)));
    }

    private Task DivideAsync(HttpContext context, CancellationToken ended)
    {
        Query query = QueryOf(
            context, ["rule", "time_limit", "seed"], ["no_advice", "stats", "format", "person", .. InstanceChoices.Priorities, "order"]);
        Rule rule = query.NamedRule();
        ExportFormat? export = ExportNames.Find(query.Choice("format", [JsonForm, .. ExportNames.All]));
        bool advises = query.Flag("no_advice") != true && export is null;
        (bool statistics, string? person) = (query.Flag("stats") == true, query.Text("person"));
        if (person is not null && export != ExportFormat.Ics)
        {
            throw Refusal.Bad("'person' picks one person's calendar, and needs format=ics.");
        }

        void Divide(Body body, ReadOptions reading, DivideOptions search, Stream output, WriteOptions layout)
        {
            (ReadResult read, PreviousDivision? previous) = body.AsInstance(reading with { Rule = rule });
            DivideOptions options = WithPrevious(search, previous) with { FindAlternative = advises };
            WriteOptions writing = About(read, layout) with { Previous = previous, Statistics = statistics, Person = person };
            Division Run() => rule.Divide(read.Instance, options, ended);
            if (export is { } format)
            {
                Export(read.Instance, Run, output, format, writing);
            }
            else
            {
                ResultWriter.Write(Run(), output, OutputFormat.Json, writing);
            }
        }

        return AnswerAsync(context, query, Divide, export is { } file ? ExportNames.ContentTypeOf(file) : Responses.Json);
    }

    /// <summary>Another system's file has no place for a failure, which is therefore an error here.</summary>
    private static void Export(Instance instance, Func<Division> divide, Stream output, ExportFormat format, WriteOptions writing)
    {
        if (writing.Explain || writing.ByItem || writing.Statistics)
        {
            throw Refusal.Bad($"'explain', 'by_item' and 'stats' need format={JsonForm}.");
        }

        if (ExportWriter.RefusalOf(instance, format, writing) is { } objection)
        {
            throw new Refusal(StatusCodes.Status422UnprocessableEntity, $"{char.ToUpperInvariant(objection[0])}{objection[1..]}.");
        }

        Division division = divide();
        if (!division.Succeeded)
        {
            throw new Refusal(StatusCodes.Status422UnprocessableEntity, $"There is no division to export. {division.Reason}");
        }

        ExportWriter.Write(division, output, format, writing);
    }

    private Task CheckAsync(HttpContext context, CancellationToken ended)
    {
        Query query = QueryOf(context, ["deep", "time_limit"], []);
        Func<Allocation, DivideOptions, CancellationToken, Check> check = query.Flag("deep") == true ? Check.RunDeep : Check.Run;
        return AnswerAsync(context, query, (body, reading, search, json, layout) =>
        {
            (Allocation allocation, ReadResult read) = body.AsAllocation(reading);
            ResultWriter.Write(check(allocation, search, ended), json, OutputFormat.Json, About(read, layout));
        });
    }

    private Task WhyAsync(HttpContext context, CancellationToken ended)
    {
        var query = new Query(
            context.Request.Parameters(),
            ["person", "item", "rule", "time_limit", "seed", "round", .. InstanceChoices.Priorities, "order", .. InstanceChoices.Names]);
        int Find(string parameter, NameFinder names) =>
            query.Text(parameter) is not { } name ? throw Refusal.Bad($"'{parameter}' is missing.")
            : names.Find(name) is >= 0 and int index ? index
            : throw Refusal.Bad($"In '{parameter}', {names.Missing(name)}.");
        return AnswerAsync(context, query, (body, reading, search, json, layout) =>
        {
            (ReadResult read, Allocation allocation, RecordedSettings recorded, PreviousDivision? previous) = body.AsResult(reading);
            Instance instance = read.Instance;
            int agent = Find("person", new("person", instance.Agents, instance.IndexOfAgent));
            int item = Find("item", new("item", instance.Items, instance.IndexOfItem));
            Rule rule = query.Text("rule") is null ? recorded.Rule ?? Rule.All[0] : query.NamedRule();
            if (recorded.HadPrevious && previous is null)
            {
                throw Refusal.Bad("The result was made from a previous division, so the body needs that as 'previous'.");
            }

            if (Audit.Of(allocation).Violations is [{ } broken, ..])
            {
                throw Refusal.Bad($"The result does not fit the instance: {broken.Text}.");
            }

            DivideOptions options = WithPrevious(recorded.Completing(search, rule), previous);
            AppealWriter.WriteJson(Appeal.Run(allocation, rule, agent, item, options, ended), json, About(read, layout));
        });
    }

    private Task CompareAsync(HttpContext context, CancellationToken ended)
    {
        Query query = QueryOf(context, ["time_limit", "seed"], [.. InstanceChoices.Priorities, "order"]);
        return AnswerAsync(context, query, (body, reading, search, json, layout) =>
        {
            (ReadResult read, PreviousDivision? previous) = body.AsInstance(reading);
            Comparison comparison = Comparison.Run(read.Instance, WithPrevious(search, previous), ended);
            ResultWriter.Write(comparison, json, OutputFormat.Json, About(read, layout) with { Previous = previous });
        });
    }

    private Task TradeoffAsync(HttpContext context, CancellationToken ended)
    {
        Query query = QueryOf(context, ["points", "time_limit", "seed"], []);
        int most = query.WholeNumber("points") ?? TradeoffSummary.DefaultPoints;
        if (most < 2)
        {
            throw Refusal.Bad("'points' must be at least 2.");
        }

        return AnswerAsync(context, query, (body, reading, search, json, layout) =>
        {
            (ReadResult read, PreviousDivision? previous) = body.AsInstance(reading);
            Tradeoff tradeoff = previous is null
                ? Tradeoff.Run(read.Instance, search, most, ended)
                : throw Refusal.Bad("'previous' is only for /api/divide and /api/compare.");
            ResultWriter.Write(tradeoff, json, OutputFormat.Json, About(read, layout));
        });
    }

    private async Task InspectAsync(HttpContext context, CancellationToken ended)
    {
        (string name, ReadOptions options) = ReadChoices.Of(context.Request.Parameters());
        Body body = await context.Request.FileBodyAsync(limits);
        byte[] Answer() => Responses.Written(json => ReadingWriter.WriteJson(body.AsFile(name, options), json));
        await context.Response.SendAsync(await WorkGate.OffPoolAsync(Answer));
    }

    /// <summary>The parameters of a route that searches, in the order in which openapi.json lists them.</summary>
    private static Query QueryOf(HttpContext context, string[] first, string[] further) =>
        new(context.Request.Parameters(), [.. first, "explain", "round", "by_item", .. further, .. InstanceChoices.Names]);

    private static DivideOptions WithPrevious(DivideOptions search, PreviousDivision? previous) =>
        previous is null && search.MaxChanges is not null
            ? throw Refusal.Bad("'max_changes' needs a body that holds 'instance' and 'previous'.")
            : search with { Previous = previous?.Allocation };

    private static WriteOptions About(ReadResult read, WriteOptions layout) =>
        layout with { ReadingNotes = read.Notes, Facts = read.Facts };

    private async Task AnswerAsync(HttpContext context, Query query, Work work, string contentType = Responses.Json)
    {
        ReadOptions reading = InstanceChoices.Of(query);
        DivideOptions search = query.SearchOptions(limits);
        var layout = new WriteOptions { Explain = query.Flag("explain") == true, ByItem = query.Flag("by_item") == true };
        Body body = await context.Request.JsonBodyAsync(limits);
        byte[] Answer() => Responses.Written(output => work(body, reading, search, output, layout));
        await context.Response.SendAsync(await WorkGate.OffPoolAsync(Answer), contentType);
    }
}

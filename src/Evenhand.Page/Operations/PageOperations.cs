using System.Net;
using Evenhand.Formats;
using Evenhand.Formats.Writing;
using Evenhand.Page.Requests;
using Evenhand.Page.Views;

namespace Evenhand.Page.Operations;

/// <summary>
/// What the page asks of the engine, on a server or in the browser. A new operation is a method and a line in the table.
/// These ship with the page that calls them, and are no part of the public API.
/// </summary>
internal static class PageOperations
{
    /// <summary>A move is judged at once. Only the unfair optimum can take a search, and the verdict does not wait long for it.</summary>
    private static readonly DivideOptions AtOnce = new() { TimeLimit = TimeSpan.FromSeconds(2) };

    private static readonly string[] SearchParameters = ["time_limit", "even_loads", "min_value", "seed", "order"];

    private static readonly Dictionary<string, Action<PageCall>> Table = new()
    {
        ["rules"] = ListRules,
        ["read"] = FileOperations.Read,
        ["pairs"] = FileOperations.ReadPairs,
        ["file"] = FileOperations.Write,
        ["divide"] = Divide,
        ["compare"] = Compare,
        ["tradeoff"] = FindTradeoff,
        ["moves"] = ListMoves,
        ["check"] = CheckMoves,
    };

    /// <summary>Whether the operation takes no body and no time, so that a busy host need not make it wait.</summary>
    public static bool IsImmediate(string operation) => operation == "rules";

    /// <summary>Carries out an operation on this thread. Whatever goes wrong becomes its last event, a "problem".</summary>
    /// <param name="operation">A name in the table.</param>
    /// <param name="call">The request, and the way back.</param>
    /// <param name="reportFault">Records a fault in Evenhand itself, and says what the user is told.</param>
    public static void Run(string operation, PageCall call, Func<Exception, HttpProblem> reportFault)
    {
        try
        {
            Action<PageCall> run = Table.GetValueOrDefault(operation)
                ?? throw new Refusal((int)HttpStatusCode.NotFound, $"There is no operation '{operation}'. Reload the page.");
            run(call);
        }
        catch (Exception error)
        {
            call.Send("problem", HttpProblem.Of(error) ?? reportFault(error));
        }
    }

    public static Check CheckOf(PageBody body, PageCall call) =>
        Check.Run(body.AsAllocation(), AtOnce with { Previous = body.Previous?.Allocation }, call.Stop);

    private static void ListRules(PageCall call) =>
        call.Answer(Responses.Nested(json => ResultWriter.Write(Rule.All, json, OutputFormat.Json)));

    private static void Divide(PageCall call)
    {
        var query = new Query(call.Parameters, ["rule", "max_changes", .. SearchParameters]);
        DivideOptions search = call.StartSearch(query.SearchOptions(call.Limits));
        var body = new PageBody(call);

        // The page keeps the order of turns while another rule is tried.
        Rule rule = query.NamedRule();
        TurnOrder? order = rule.TakesTurns ? search.Order : null;
        search = search with { FindAlternative = true, Previous = body.Previous?.Allocation, Order = order };
        call.Answer(DivisionView.Of(rule.Divide(body.Instance, search, call.Stop), body.Layout));
    }

    private static void Compare(PageCall call)
    {
        DivideOptions search = call.StartSearch(new Query(call.Parameters, SearchParameters).SearchOptions(call.Limits));
        var body = new PageBody(call);
        Comparison comparison = Comparison.Run(body.Instance, search, call.Stop);
        call.Answer(Responses.Nested(json => ResultWriter.Write(comparison, json, OutputFormat.Json, body.Layout)));
    }

    private static void FindTradeoff(PageCall call)
    {
        DivideOptions search = call.StartSearch(new Query(call.Parameters, SearchParameters).SearchOptions(call.Limits));
        var body = new PageBody(call);
        var summary =
            new TradeoffSummary(Tradeoff.Run(body.Instance, search with { Order = null }, cancellationToken: call.Stop), body.Layout);
        DivisionView[] points = [.. summary.Tradeoff.Points.Select(point => DivisionView.Of(point, body.Layout))];
        call.Answer(new { Points = points, Range = summary.Range(), Coverage = summary.Coverage() });
    }

    private static void ListMoves(PageCall call)
    {
        var query = new Query(call.Parameters, "item", "holder", "of");
        Allocation allocation = new PageBody(call).AsAllocation();
        (int item, int? holder) = (query.WholeNumber("item") ?? -1, query.WholeNumber("holder"));
        if (item < 0 || item >= allocation.Instance.Items.Count || holder < 0 || holder >= allocation.Instance.Agents.Count)
        {
            throw Refusal.Bad("There is no such item or person.");
        }

        call.Answer(query.Choice("of", "item", "person") == "person" && holder is int person
            ? PossibleMove.OfPerson(allocation, person, item)
            : PossibleMove.OfItem(allocation, item));
    }

    private static void CheckMoves(PageCall call)
    {
        var body = new PageBody(call);
        call.Answer(DivisionView.Of(CheckOf(body, call), body.Layout));
    }
}

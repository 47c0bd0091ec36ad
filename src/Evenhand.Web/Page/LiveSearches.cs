using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Threading.Channels;
using Evenhand.Web.Guards;
using Evenhand.Web.Http;
using Microsoft.AspNetCore.Http;

namespace Evenhand.Web.Page;

/// <summary>
/// Searches that report as they go, one JSON event a line, and that a second request can stop.
/// Closing the connection would stop one too, but would leave no way back for the best so far.
/// </summary>
internal sealed class LiveSearches(Problems problems)
{
    private readonly ConcurrentDictionary<string, TaskCompletionSource> stops = new();

    public delegate void Send(string type, object data);

    public delegate void Search(DivideOptions options, Send send, CancellationToken stop);

    public async Task RunAsync(HttpResponse response, DivideOptions options, Search search, CancellationToken ended)
    {
        var lines = Channel.CreateUnbounded<byte[]>();
        void Send(string type, object data) => lines.Writer.TryWrite([.. Responses.ToJson(new { Type = type, Data = data }), (byte)'\n']);

        string id = RandomNumberGenerator.GetHexString(32);
        TaskCompletionSource stopAsked = stops[id] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(ended);
        Send("started", new { Id = id, TimeLimit = options.TimeLimit.TotalSeconds });
        Task work = WorkGate.OffPoolAsync(() =>
        {
            try
            {
                search(options with { Progress = new Reporter(Send) }, Send, stop.Token);
            }
            catch (Exception error)
            {
                Send("problem", problems.Describe(error));
            }

            return lines.Writer.TryComplete();
        });

        Task sending = SendAllAsync(response, lines.Reader);
        await Task.WhenAny(sending, stopAsked.Task);
        stops.TryRemove(id, out _);
        await stop.CancelAsync();

        // The place in the gate is given up only once the search has really ended.
        await Task.WhenAll(work, sending);
    }

    /// <summary>A search that has already ended needs no stopping, so an unknown id is no error.</summary>
    public Task StopAsync(HttpContext context)
    {
        stops.GetValueOrDefault(new Query(context.Request, "id").Text("id") ?? "")?.TrySetResult();
        context.Response.StatusCode = StatusCodes.Status204NoContent;
        return Task.CompletedTask;
    }

    private static async Task SendAllAsync(HttpResponse response, ChannelReader<byte[]> lines)
    {
        response.ContentType = "application/x-ndjson";
        await foreach (byte[] line in lines.ReadAllAsync())
        {
            await response.Body.WriteAsync(line);
        }
    }

    private sealed class Reporter(Send send) : IProgress<SearchProgress>
    {
        public void Report(SearchProgress value) =>
            send("progress", new { Rule = value.RuleId, value.Measure, Best = Finite(value.Best), Bound = Finite(value.Bound) });

        // A Nash product can pass the range of a double, and JSON has no infinity.
        private static double? Finite(double? figure) => figure is { } known && double.IsFinite(known) ? known : null;
    }
}

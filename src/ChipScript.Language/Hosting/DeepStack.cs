namespace ChipScript.Language.Hosting;

/// <summary>
/// Threads with room for the deepest scripts that the limits allow. Stack that is not used costs only address space.
/// </summary>
internal static class DeepStack
{
    private const int Largest = 512 << 20;
    private const int Smallest = 32 << 20;

    // Clusters limit address space, so many threads share this much.
    private const long ForAll = 4L << 30;

    /// <summary>Starts a thread, which may be one among several that run at once.</summary>
    public static Thread Start(Action work, int among = 1)
    {
        int size = (int)Math.Clamp(ForAll / among, Smallest, Largest);
        var thread = new Thread(() => work(), size) { IsBackground = true };
        thread.Start();
        return thread;
    }

    /// <summary>Does the work on a deep stack, and waits for it.</summary>
    public static T Call<T>(Func<T> work) => Run(work).GetAwaiter().GetResult();

    public static Task<T> Run<T>(Func<T> work, CancellationToken token = default)
    {
        var result = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        Start(() =>
        {
            using var watch = Cancellation.Watch(token);
            try
            {
                result.SetResult(work());
            }
            catch (Exception error)
            {
                result.SetException(error);
            }
        });
        return result.Task;
    }
}

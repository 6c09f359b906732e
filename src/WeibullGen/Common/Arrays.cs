namespace WeibullGen;

internal static class Arrays
{
    /// <summary>An array that the caller will fill, so that the runtime need not clear it first.</summary>
    public static T[] Uncleared<T>(int length)
        where T : unmanaged =>
#if NET
        GC.AllocateUninitializedArray<T>(length);
#else
        new T[length];
#endif
}

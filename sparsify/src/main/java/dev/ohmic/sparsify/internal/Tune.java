package dev.ohmic.sparsify.internal;
public final class Tune { public static double d(String n,double v){return Double.parseDouble(System.getProperty(n,""+v));} public static final boolean LOG=Boolean.getBoolean("log"); public static void log(Object s){ if(LOG)System.err.println("   "+s);} }
